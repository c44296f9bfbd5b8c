"""Django's sessions and their users, read more cheaply, since every request reads one of each."""

from typing import Any

from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.utils import timezone

from courses.models import User
from problems.prepared import Prepared

BACKEND = "courses.sessions.Backend"
_FORMER_BACKEND = "django.contrib.auth.backends.ModelBackend"  # sessions that name it stay signed in


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        user = _user.first(user_id)
        return user if user and self.user_can_authenticate(user) else None


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, Any]:
        stored = super().load()
        if stored.get(BACKEND_SESSION_KEY) == _FORMER_BACKEND:
            stored[BACKEND_SESSION_KEY] = BACKEND
        return stored

    def _get_session_from_db(self) -> Session | None:
        session = _session.first(self.session_key) if self.session_key else None
        if session and session.expire_date > timezone.now():
            return session
        self._session_key = None
        return None


@Prepared
def _session(key: str) -> QuerySet[Session]:
    return Session.objects.filter(session_key=key)


@Prepared
def _user(user: int) -> QuerySet[User]:
    return User.objects.filter(pk=user).order_by()
