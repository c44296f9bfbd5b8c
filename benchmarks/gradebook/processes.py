"""A process for each job, so that none inherits another's memory, caches or database."""

from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any

import django
from django.utils.module_loading import import_string


def in_new_process(job: str, *arguments: object) -> Any:
    """`job` names a function in this package. Its module may import models."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_call, job, *arguments).result()


def _call(job: str, *arguments: object) -> Any:
    django.setup()
    return import_string(f"{__package__}.{job}")(*arguments)
