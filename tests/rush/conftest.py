import pytest

from benchmarks.stack import postgres
from benchmarks.stack.site import department
from tests.conftest import find_program


@pytest.fixture(scope="module")
def site(redis_server_program):
    find_program([postgres.program() or "initdb"], "install PostgreSQL's server to run the fault trials")
    with department() as site:
        yield site
