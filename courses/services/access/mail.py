"""Emailing links from a thread of the web server, so that no request waits for the mail server.

A link's row is its place in the queue. It is claimed before it is sent, so it never goes twice.
"""

import logging
import smtplib
import threading
from contextlib import suppress
from datetime import timedelta

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.mail import EmailMessage, get_connection
from django.core.validators import validate_email
from django.db import connections, transaction
from django.template.loader import render_to_string
from django.utils import timezone

from courses.models import AccessLink, Delivery, Purpose
from courses.models.access import AccessLinks
from courses.services.access import links

logger = logging.getLogger(__name__)

GIVEN_UP_AFTER = timedelta(minutes=5)
_one_at_a_time = threading.Lock()


def can_reach(email: str) -> bool:
    try:
        validate_email(email)
    except ValidationError:
        return False
    return bool(settings.EMAIL_IS_SET_UP)


def queue(link: AccessLink, email: str) -> None:
    """It is sent once `start` is called."""
    link.email, link.delivery, link.failure = email, Delivery.WAITING, ""
    link.save(update_fields=["email", "delivery", "failure"])


def start() -> None:
    transaction.on_commit(lambda: threading.Thread(target=_run, name="mail", daemon=True).start())


def resume() -> None:
    """Carry on after a restart of the server."""
    cut_off = AccessLink.objects.filter(
        delivery=Delivery.SENDING, tried_at__lt=timezone.now() - GIVEN_UP_AFTER
    )
    if cut_off.exists():
        _fail(cut_off, "Sending was cut off, so it may not have arrived.")
    if settings.EMAIL_IS_SET_UP and not _one_at_a_time.locked() and _waiting().exists():
        start()


def _run() -> None:
    try:
        with _one_at_a_time:
            # Someone who is locked out does not wait behind a class's invitations: theirs expires first.
            while link := _waiting().order_by("expires_at").first():
                if _waiting().filter(pk=link.pk).update(delivery=Delivery.SENDING, tried_at=timezone.now()):
                    _send(link)
    except Exception:
        logger.exception("Sending email stopped")
    finally:
        connections.close_all()


def _waiting() -> AccessLinks:
    return AccessLink.objects.open().filter(delivery=Delivery.WAITING)


def _send(link: AccessLink) -> None:
    row = AccessLink.objects.filter(pk=link.pk)
    connection = get_connection()
    try:
        connection.open()
    except OSError as error:  # the rest would each wait as long, and fail in the same way
        _fail(row | _waiting(), f"The mail server cannot be used: {_cause(error)}")
        return
    try:
        connection.send_messages([_message(link)])
    except (OSError, ValueError) as error:
        _fail(row, f"The mail server did not take it: {_cause(error)}")
    else:
        row.update(delivery=Delivery.SENT)
    finally:
        with suppress(OSError):  # a bad goodbye undoes nothing
            connection.close()


def _message(link: AccessLink) -> EmailMessage:
    if link.purpose == Purpose.RESET:
        subject, template = "Reset your Freebody password", "accounts/mail/reset.txt"
    else:
        subject, template = f"Your invitation to {link.course or 'Freebody'}", "accounts/mail/invitation.txt"
    body = render_to_string(template, {"link": link, "address": links.address(link)})
    return EmailMessage(" ".join(subject.split()), body.strip() + "\n", to=[link.email])


def _fail(rows: AccessLinks, why: str) -> None:
    count = rows.update(delivery=Delivery.FAILED, failure=why[:300], shown=True)
    logger.warning("%d email(s) were not sent. %s", count, why)


def _cause(error: Exception) -> str:
    reply: object = error
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        reply = next(iter(error.recipients.values()))[1]
    elif isinstance(error, smtplib.SMTPResponseException):
        reply = error.smtp_error
    text = reply.decode(errors="replace") if isinstance(reply, bytes) else str(reply)
    return " ".join(text.replace("\0", "").split())
