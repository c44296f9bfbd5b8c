import pytest

from tests.courses.exports.graded import grade


@pytest.fixture
def members(room):
    return grade(room)
