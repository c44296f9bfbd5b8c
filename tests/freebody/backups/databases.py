"""Databases besides the tests' own, and all that is in one."""

import os
import runpy
from contextlib import contextmanager
from unittest.mock import patch

from django.apps import apps
from django.contrib.contenttypes.models import ContentType
from django.db import connection, connections
from django.db.utils import ConnectionHandler

from freebody import settings
from problems.prepared import Prepared

# They are made afresh, or only say who is signed in or locked out.
NOT_HISTORY = {"auth", "contenttypes", "sessions", "axes"}


def sqlite_url(path):
    return f"sqlite:///{path}"


def connect(url):
    """With the settings that the site would have."""
    with patch.dict(os.environ, DATABASE_URL=url):
        return ConnectionHandler(runpy.run_path(settings.__file__)["DATABASES"])["default"]


@contextmanager
def using(url):
    """In this thread, it is the site's database."""
    usual, connections["default"] = connections["default"], connect(url)
    ContentType.objects.clear_cache()
    try:
        # A prepared query keeps the SQL of the first kind of database that it meets.
        with patch.object(Prepared, "__call__", lambda query, *ids: list(query.write(*ids))):
            yield
    finally:
        connections["default"].close()
        connections["default"] = usual
        ContentType.objects.clear_cache()


def history_models():
    models = apps.get_models(include_auto_created=True)
    return [model for model in models if model._meta.app_label not in NOT_HISTORY]


def everything():
    """Each table's rows by id, as text, which tells apart the order of keys, and 1 from 1.0."""
    return {
        model._meta.label_lower: {row["id"]: repr(row) for row in model._base_manager.values()}
        for model in history_models()
    }


def table_names():
    return connection.introspection.table_names()
