"""Settings, URLs, the Celery app and the command line. Nothing is imported here, so commands start fast."""
