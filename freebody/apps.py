import gc

from django.apps import AppConfig

from freebody.celery import app as celery_app


class FreebodyConfig(AppConfig):
    name = "freebody"

    def ready(self) -> None:
        # Celery's current app is per thread; without a default, requests would get an unconfigured one.
        celery_app.set_default()
        # At the usual 700, collecting takes a tenth of a large page's time and finds next to nothing.
        gc.set_threshold(20_000)
