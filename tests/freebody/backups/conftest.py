import io
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest
from django.core.management import call_command

from freebody.backups.saving import save
from tests.freebody.backups.databases import everything, sqlite_url, using
from tests.freebody.released.population import populate


@dataclass
class Site:
    path: Path
    course: int
    other_course: int
    rows: dict
    backup: bytes


@pytest.fixture(scope="session")
def site(tmp_path_factory, django_db_blocker):
    """On SQLite. Tests work on its `copy`."""
    path = tmp_path_factory.mktemp("site") / "freebody.sqlite3"
    with django_db_blocker.unblock(), using(sqlite_url(path)):
        call_command("migrate", verbosity=0)
        courses = populate()
        save(file := io.BytesIO())
        return Site(path, *courses, everything(), file.getvalue())


@pytest.fixture
def copy(site, tmp_path, new_database):
    """The site's database is a copy of `site`, whose path this is."""
    with using(sqlite_url(path := Path(shutil.copy(site.path, tmp_path)))):
        yield path
