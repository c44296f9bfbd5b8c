"""Reading the site's address and its mail settings from the environment."""

from email.utils import parseaddr
from typing import Any
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured


def site_url(env: environ.Env) -> str:
    url: str = env.str("SITE_URL", default="").strip().rstrip("/")
    try:
        parts = urlsplit(url)
        fits = parts.scheme in ("http", "https") and parts.hostname and url.endswith(f"://{parts.netloc}")
    except ValueError:
        fits = False
    if url and not fits:
        raise ImproperlyConfigured("SITE_URL must be an address with no path, such as https://example.edu.")
    return url


def mail_settings(env: environ.Env) -> dict[str, Any]:
    """Django's `EMAIL_…` settings and its from-address. Empty where email is not set up."""
    if not env.str("EMAIL_URL", default=""):
        return {}
    sender = env.str("EMAIL_FROM", default="")
    if "@" not in parseaddr(sender)[1]:
        raise ImproperlyConfigured("With EMAIL_URL, set EMAIL_FROM to the address that mail comes from.")
    if not site_url(env):
        raise ImproperlyConfigured("With EMAIL_URL, set SITE_URL to the address that links in mail lead to.")
    try:
        found = env.email_url("EMAIL_URL")
    except (ImproperlyConfigured, ValueError):  # their messages may quote the password
        found = {}
    if not found or (".smtp." in found["EMAIL_BACKEND"] and not found["EMAIL_HOST"]):
        raise ImproperlyConfigured(
            "EMAIL_URL must be like smtp+tls://user:password@host:587, with special characters %-encoded."
        )
    usual_port = 465 if found.get("EMAIL_USE_SSL") else 587 if found.get("EMAIL_USE_TLS") else 25
    given = {name: value for name, value in found.items() if name.startswith("EMAIL_") and value}
    return {"EMAIL_PORT": usual_port, "DEFAULT_FROM_EMAIL": sender, **given}
