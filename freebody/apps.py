from django.apps import AppConfig

from freebody.celery import app as celery_app


class FreebodyConfig(AppConfig):
    name = "freebody"

    def ready(self) -> None:
        # Celery's current app is per thread; without a default, requests would get an unconfigured one.
        celery_app.set_default()
