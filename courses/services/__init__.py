"""What the site does, as functions that know nothing of requests."""
