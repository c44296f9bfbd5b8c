"""PostgreSQL refuses the NUL character, which must never give a server error."""

import re

import pytest
from django.db import DataError, connection
from django.db.transaction import atomic, set_rollback
from django.test import Client

from tests.courses.classroom import client_for, text_of
from tests.courses.test_permissions import addresses, ids_in

TEXT = "a\0b"
IN_A_QUERY = ("q", "topic", "section", "sort", "page", "method", "part", "next", "to", "show")


@pytest.mark.skipif(connection.vendor == "sqlite", reason="SQLite takes it")
@pytest.mark.parametrize("who", ["teacher", "student", "visitor"])
def test_no_field_query_or_path_gives_a_server_error(room, who):
    room.submit(room.right())
    ids = ids_in(room)
    urls = addresses(ids)
    odd_paths = addresses(ids | dict.fromkeys(["name", "token", "code"], TEXT))
    del urls["logout"], odd_paths["logout"]
    client = Client() if who == "visitor" else client_for(getattr(room, who))

    def send(method, url, data):
        with atomic():
            assert method(url, data).status_code < 500, url
            set_rollback(True)

    for url in {*urls.values(), *odd_paths.values()}:
        send(client.get, url, dict.fromkeys(IN_A_QUERY, TEXT))
    for url in urls.values():
        page = client.get(url).getvalue().decode(errors="replace")
        if names := re.findall(r'<(?:input|textarea|select)[^>]* name="([^"]+)"', page):
            send(client.post, url, dict.fromkeys(names, TEXT))


def test_the_databases_refusal_is_explained(room, monkeypatch):
    def refuse(*_):
        raise DataError("PostgreSQL text fields cannot contain NUL (0x00) bytes")

    monkeypatch.setattr("courses.views.courses.progress", refuse)
    page = client_for(room.student).get(room.url("course"))
    assert (page.status_code, "holds a null character" in text_of(page)) == (400, True)
