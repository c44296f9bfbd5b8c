"""A worked solution in print: `html` for the site, and `markdown` for the command line."""
