import secrets

import pytest

from benchmarks.stack.postgres import postgres, program
from tests.conftest import find_program
from tests.freebody.backups.databases import sqlite_url


@pytest.fixture(scope="session")
def postgres_server():
    find_program([program() or "initdb"], "install the PostgreSQL server to test moving a site to it")
    with postgres(durable=False) as server:
        yield server


@pytest.fixture
def new_database(request, tmp_path, django_db_blocker):
    """Gives the URL of an empty "sqlite" or "postgresql" database, for `using`."""

    def make(kind="sqlite"):
        name = f"site_{secrets.token_hex(4)}"
        if kind == "sqlite":
            return sqlite_url(tmp_path / name)
        return request.getfixturevalue("postgres_server").new_database(name)

    with django_db_blocker.unblock():
        yield make
