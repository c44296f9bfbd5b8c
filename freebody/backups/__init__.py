"""Backups of the database, in a file that SQLite and PostgreSQL can both be filled from."""
