"""Keep a database and a backup as this version makes them: `python -m tests.freebody.released.make NAME`.

Make a new folder for each release that adds a migration. One that has been released is never made again.
"""

import gzip
import json
import os
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import django
from django.core.management import call_command
from django.db import connection
from django.test.utils import setup_test_environment
from django.utils import timezone

from freebody.backups.saving import save


def make(folder, scratch):
    """With the real settings, and so with real password hashes."""
    for name in ("DATABASE_URL", "BROKER_URL", "SITE_URL", "EMAIL_URL"):
        os.environ.pop(name, None)
    os.environ |= {"FREEBODY_DATA": str(scratch), "DJANGO_SETTINGS_MODULE": "freebody.settings", "TZ": "UTC"}
    django.setup()
    setup_test_environment()
    call_command("makemigrations", check=True, verbosity=0)
    call_command("migrate", verbosity=0)
    import_module("tests.freebody.released.population").populate()
    record = {
        "at": timezone.now().isoformat(),
        **import_module("tests.freebody.released.observing").observe(),
    }

    folder.mkdir(exist_ok=True)
    (folder / "record.json").write_text(json.dumps(record, indent=1) + "\n")
    with (folder / "site.backup").open("wb") as file:
        save(file)
    with connection.cursor() as cursor:
        cursor.execute("VACUUM INTO %s", [str(scratch / "copy")])
    connection.close()
    (folder / "freebody.sqlite3.gz").write_bytes(gzip.compress((scratch / "copy").read_bytes()))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as data:
        make(Path(__file__).parent / sys.argv[1], Path(data))
