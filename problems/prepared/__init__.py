"""Queries and writes that are turned into SQL once, and that PostgreSQL plans once for each connection.

Writing a small statement and planning it each take several times as long as running it.

Use them only in the requests that a whole class makes at once. They lean on parts of the ORM that are
not a public interface, so tests/courses/test_prepared.py holds them to what the ORM itself gives.
"""

from problems.prepared.queries import Prepared
from problems.prepared.writes import add_one, insert, update

__all__ = ["Prepared", "add_one", "insert", "update"]
