"""The site's settings. With no environment variables they suit one laptop; see docs/running.md."""

import os
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

import environ
from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured
from tzlocal import get_localzone_name

from freebody import logs
from freebody.folders import ASSETS, data_folder, secret_key
from freebody.mailing import mail_settings, site_url
from freebody.secret import given_key

env = environ.Env()

_key = given_key()
DATA_FOLDER = data_folder(needed=not (_key and env.str("DATABASE_URL", default="")))
SECRET_KEY = _key or secret_key(DATA_FOLDER)
DEBUG = env.bool("FREEBODY_DEBUG", default=False)
ALLOWED_HOSTS = env.str("ALLOWED_HOSTS", default="").replace(",", " ").split() or [
    "localhost",
    "127.0.0.1",
    "[::1]",
]

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "csp",
    "axes",
    "problems",
    "grader",
    "courses",
    "freebody",
]
MIDDLEWARE = [
    "freebody.monitoring.probes.answered",
    "freebody.monitoring.requests.logged",
    "freebody.proxies.visitor_address",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "freebody.nul.Refusal",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "freebody.urls"
WSGI_APPLICATION = "freebody.wsgi.application"
DATA_UPLOAD_MAX_NUMBER_FILES = 600  # above an import's own limit, which has the clearer message

# The site's address, and its email

SITE_URL = site_url(env)
if SITE_URL:
    _host = urlsplit(SITE_URL).hostname or ""
    ALLOWED_HOSTS.append(f"[{_host}]" if ":" in _host else _host)
    CSRF_TRUSTED_ORIGINS = [SITE_URL]
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SITE_URL.startswith("https:")
if SESSION_COOKIE_SECURE:
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

_proxies = env.str("TRUSTED_PROXIES", default="").strip() or "0"
if not _proxies.isdecimal():
    raise ImproperlyConfigured("TRUSTED_PROXIES must be the number of proxies before the site, such as 1.")
TRUSTED_PROXIES = int(_proxies)
if TRUSTED_PROXIES:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    # Only a trusted proxy can say that a request came by HTTPS. Without one, the redirect would never end.
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE
    SECURE_SSL_HOST = urlsplit(SITE_URL).netloc or None

_mail = mail_settings(env)
globals().update(_mail)
EMAIL_IS_SET_UP = bool(_mail)
EMAIL_TIMEOUT = 20

# Pages

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["courses.templatetags.partials"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
WHITENOISE_USE_FINDERS = True  # serves the files where they are, with no collectstatic step
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    },
}
LANGUAGE_CODE = "en-gb"
USE_TZ = True
try:
    TIME_ZONE = get_localzone_name() or "UTC"
except (LookupError, ValueError):  # the machine's zone has no name that Python knows
    TIME_ZONE = "UTC"

# Accounts

AUTH_USER_MODEL = "courses.User"
SESSION_ENGINE = "courses.sessions"
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "/"
LOGOUT_REDIRECT_URL = "login"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]

# A session names the backend that signed it in. To rename one, see courses/sessions.py.
AUTHENTICATION_BACKENDS = ["courses.services.access.lockout.Backend", "courses.sessions.Backend"]
AXES_HANDLER = "courses.services.access.lockout.Handler"
AXES_USERNAME_CALLABLE = "courses.services.access.lockout.counter"
AXES_LOCKOUT_CALLABLE = "courses.views.signing_in.locked_out"
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS = ["axes.W006"]  # that addresses are not locked: the handler's ceilings stand in
AXES_USERNAME_FORM_FIELD = "username"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_SENSITIVE_PARAMETERS = ["username", "csrfmiddlewaretoken", "next"]

# The database

_SQLITE = "django.db.backends.sqlite3"
_database: dict[str, Any] = (
    env.db("DATABASE_URL")
    if env.str("DATABASE_URL", default="")
    else {"ENGINE": _SQLITE, "NAME": DATA_FOLDER / "freebody.sqlite3"}
)
if _database.get("ENGINE") == _SQLITE:
    _database["OPTIONS"] = {
        # A transaction that reads and then writes cannot wait for the lock, so each takes it at the start.
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        # The page size holds for a new database alone. The gradebook reads large pages sooner.
        "init_command": "PRAGMA page_size=16384; PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
elif _database.get("ENGINE") == "django.db.backends.postgresql":
    # Each thread keeps its connection, and finds out before a request whether the server has restarted.
    _database = {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, **_database}
    _database["OPTIONS"] = {"connect_timeout": 5, **_database.get("OPTIONS", {})}
DATABASES = {"default": _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Marking

BROKER_URL = env.str("BROKER_URL", default="")
SWEEP_SECONDS = 15
CELERY_BROKER_URL = BROKER_URL or "memory://localhost/"
CELERY_TASK_ALWAYS_EAGER = not BROKER_URL
CELERY_TASK_EAGER_PROPAGATES = True
# A request must not wait on a dead or frozen broker: sending fails fast, and the sweeper makes up for it.
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_TRANSPORT_OPTIONS = {
    "max_retries": 0,
    "socket_connect_timeout": 1,
    "socket_timeout": 2,
    "ack_emulation": False,  # Redis would give a killed worker's task back in an hour; a sweep does sooner
}
# Workers, though, wait for the broker as long as it takes, and hand back what they did not finish.
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_ACKS_LATE = True
CELERY_TASK_REJECT_ON_WORKER_LOST = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_DB_REUSE_MAX = 1000  # tasks; otherwise each opens a connection, which costs more than its marking
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 190_000  # KiB, above which a process is replaced after its task
CELERY_TASK_ROUTES = {  # 9 is Redis's lowest priority, so a worker takes these only when no submission waits
    f"courses.tasks.{name}": {"priority": 9} for name in ("advance_regrade", "collect_exams", "draw_ahead")
}
CELERY_BEAT_SCHEDULE = {
    "sweep": {"task": "grader.tasks.sweep", "schedule": SWEEP_SECONDS},
    "sweep-exams": {"task": "courses.tasks.sweep_exams", "schedule": SWEEP_SECONDS},
    "draw-ahead": {"task": "courses.tasks.draw_ahead", "schedule": SWEEP_SECONDS},
    "sweep-regrades": {"task": "courses.tasks.sweep_regrades", "schedule": SWEEP_SECONDS},
}
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # it keeps no file

# Monitoring

MONITOR_TOKEN = os.environ.get("MONITOR_TOKEN", "").strip()
LOGGING = logs.configuration()
