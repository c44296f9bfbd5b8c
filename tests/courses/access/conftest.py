import pytest

from tests.courses.access.visitors import sent


@pytest.fixture
def with_email(room, settings):
    settings.EMAIL_IS_SET_UP, settings.SITE_URL = True, "https://statics.example.edu"
    yield
    sent()
