"""A secret key that is given, so that several machines can share it."""

import os
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured

SHORTEST = 50  # what Django's own check asks for


def given_key() -> str:
    """From SECRET_KEY, or the file that SECRET_KEY_FILE names. Empty if neither is set."""
    key, file = os.environ.get("SECRET_KEY", "").strip(), os.environ.get("SECRET_KEY_FILE", "")
    if key and file:
        raise ImproperlyConfigured("Set SECRET_KEY or SECRET_KEY_FILE, but not both.")
    if file:
        try:
            key = Path(file).read_text(encoding="utf-8", errors="replace").strip()
        except OSError as error:
            raise ImproperlyConfigured(f"Cannot read SECRET_KEY_FILE, {file}: {error.strerror}.") from error
    if (key or file) and len(key) < SHORTEST:
        raise ImproperlyConfigured(
            f"The secret key needs at least {SHORTEST} characters. Make one with: openssl rand -hex 32"
        )
    return key
