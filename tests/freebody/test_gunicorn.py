"""The production server, from an empty database to the first instructor's page."""

import json
import os
import re
import subprocess
import sys
from threading import Timer
from urllib.request import urlopen

import pytest


@pytest.mark.skipif(sys.platform == "win32", reason="gunicorn does not run there")
def test_migrate_leads_to_the_first_instructor_and_the_log_is_json(tmp_path):
    environment = os.environ | {
        "DJANGO_SETTINGS_MODULE": "freebody.settings",
        "FREEBODY_DATA": str(tmp_path),
        "DATABASE_URL": "",
        "BIND": "127.0.0.1:0",
        "WEB_CONCURRENCY": "1",
        "LOG_FORMAT": "json",
    }
    migrate = [sys.executable, "-c", "from freebody.cli import main; main()", "migrate"]
    link = re.search(r"/setup/\w+/", subprocess.check_output(migrate, env=environment, text=True))[0]
    command = [sys.executable, "-m", "gunicorn", "-c", "python:freebody.gunicorn", "freebody.wsgi"]
    with subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, text=True) as server:
        (patience := Timer(180, server.terminate)).start()  # or a silent server would hang the test
        try:
            lines = map(json.loads, server.stderr)
            address = next(line["message"].split()[2] for line in lines if "Listening" in line["message"])
            with urlopen(address + link) as page:
                assert b'type="password"' in page.read()
            with urlopen(f"{address}/readyz") as ready:
                assert json.load(ready)["status"] == "ok"
        finally:
            patience.cancel()
            server.terminate()
        assert [(line["path"], line["status"]) for line in lines if "path" in line] == [("/setup/*/", 200)]
