import pytest

from tests.courses.classroom import Classroom, client_for


@pytest.fixture
def room(transactional_db):
    """Real transactions, because marking begins on commit."""
    return Classroom.make()


@pytest.fixture
def teacher(room):
    return client_for(room.teacher)


@pytest.fixture
def no_worker(monkeypatch):
    """Submissions wait for their marks, as they do while a worker is busy."""
    monkeypatch.setattr("grader.submissions.ring", lambda submission_id: True)
