"""The site, for any WSGI server."""

import gc
import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.utils.module_loading import import_string

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "freebody.settings")

application = get_wsgi_application()

# No first request waits for the views, forked processes share them, and the garbage collector skips them.
import_module(settings.ROOT_URLCONF)
gc.freeze()

if not settings.BROKER_URL:
    import_string("freebody.sweeper.Sweeper")().start()  # it uses models, which load only now
