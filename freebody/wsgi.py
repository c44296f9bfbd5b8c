"""The site, for any WSGI server."""

import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.utils.module_loading import import_string

from freebody.tuning import settle

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "freebody.settings")

application = get_wsgi_application()

import_module(settings.ROOT_URLCONF)  # so that no first request waits for the views
settle()

if not settings.BROKER_URL:
    import_string("freebody.sweeper.Sweeper")().start()  # it uses models, which load only now
