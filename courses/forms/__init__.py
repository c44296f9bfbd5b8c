"""The site's forms: what is checked before a service is called."""
