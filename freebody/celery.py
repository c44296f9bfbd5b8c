"""The Celery app. Workers start with `celery -A freebody worker`."""

import logging
import os
from typing import Any

from celery import Celery
from celery.signals import (
    after_setup_logger,
    after_setup_task_logger,
    before_task_publish,
    task_prerun,
    worker_init,
)
from django.db import close_old_connections
from django.utils.module_loading import import_string

from freebody import logs

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "freebody.settings")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and the processes fill the cores
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")  # they would load every view into the workers

app = Celery("freebody")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@worker_init.connect
def _start_warm(**_: object) -> None:
    import_string("freebody.workers.warm_up")()  # slow to import, and only workers need it


@task_prerun.connect
def _check_the_connection(task: Any, **_: object) -> None:
    """As Django does before a request."""
    if not task.request.is_eager:
        close_old_connections()


@after_setup_logger.connect
@after_setup_task_logger.connect
def _use_the_chosen_format(logger: logging.Logger, **_: object) -> None:
    if logs.as_json():
        for handler in logger.handlers:
            handler.setFormatter(logs.JsonFormatter())


@before_task_publish.connect
def _pass_on_the_request_id(headers: dict[str, Any], **_: object) -> None:
    if name := logs.request_id.get():
        headers["request_id"] = name
