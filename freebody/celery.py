"""The Celery app. Workers start with `celery -A freebody worker`."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "freebody.settings")

app = Celery("freebody")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
