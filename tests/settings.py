"""The site's settings, with a data folder of this run's own and no broker."""

import atexit
import os
import shutil
import tempfile

os.environ["FREEBODY_DATA"] = tempfile.mkdtemp(prefix="freebody-tests-")
atexit.register(shutil.rmtree, os.environ["FREEBODY_DATA"], ignore_errors=True)
for name in ("BROKER_URL", "CELERY_BROKER_URL", "ALLOWED_HOSTS", "FREEBODY_DEBUG"):
    os.environ.pop(name, None)
for name in ("SITE_URL", "EMAIL_URL", "TRUSTED_PROXIES", "SECRET_KEY", "SECRET_KEY_FILE", "LOG_FORMAT"):
    os.environ.pop(name, None)

from freebody.settings import *  # noqa: E402, F403
from freebody.settings import DATA_FOLDER, DATABASES  # noqa: E402

if str(DATABASES["default"]["ENGINE"]).endswith("sqlite3"):
    # A file, so that the live server's threads and a worker process can share it.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_FOLDER / "test.sqlite3")}

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
TIME_ZONE = "UTC"
