"""The site, for any WSGI server."""

import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.utils.module_loading import import_string

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "freebody.settings")

application = get_wsgi_application()

if not settings.BROKER_URL:
    import_string("freebody.sweeper.Sweeper")().start()  # it uses models, which load only now
