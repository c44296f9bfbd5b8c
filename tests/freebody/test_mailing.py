"""The site's address and its mail settings."""

import environ
import pytest
from django.core.exceptions import ImproperlyConfigured

from freebody.mailing import mail_settings
from tests.freebody.test_settings import real_settings

VARIABLES = {
    "SITE_URL": "https://statics.example.edu/",
    "EMAIL_URL": "smtp+tls://me%40example.edu:hush%2F1@mail.example.edu",
    "EMAIL_FROM": "Statics <statics@example.edu>",
}


def test_three_variables_set_up_email(tmp_path):
    expected = {
        "EMAIL_IS_SET_UP": True,
        "EMAIL_HOST": "mail.example.edu",
        "EMAIL_PORT": 587,
        "EMAIL_USE_TLS": True,
        "EMAIL_HOST_USER": "me@example.edu",
        "EMAIL_HOST_PASSWORD": "hush/1",
        "DEFAULT_FROM_EMAIL": "Statics <statics@example.edu>",
        "ALLOWED_HOSTS": ["localhost", "127.0.0.1", "[::1]", "statics.example.edu"],
        "CSRF_TRUSTED_ORIGINS": ["https://statics.example.edu"],
        "SESSION_COOKIE_SECURE": True,
    }
    assert real_settings(tmp_path, *expected, **VARIABLES) == list(expected.values())


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SITE_URL", ""),
        ("SITE_URL", "statics.example.edu"),
        ("SITE_URL", "https://example.edu/statics"),
        ("EMAIL_FROM", "Statics"),
        ("EMAIL_URL", "imap://me:hush@mail.example.edu"),
        ("EMAIL_URL", "smtp://me:hush/1@mail.example.edu"),
        ("EMAIL_URL", "smtp://"),
    ],
)
def test_a_bad_variable_is_named_and_the_password_is_not(monkeypatch, name, value):
    for each, text in (VARIABLES | {name: value}).items():
        monkeypatch.setenv(each, text)
    with pytest.raises(ImproperlyConfigured, match=name) as refusal:
        mail_settings(environ.Env())
    assert "hush" not in str(refusal.value)
