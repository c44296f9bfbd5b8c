"""A model field for data that must come back exactly as it went in."""

import json
from typing import Any

from django.db import models


class ExactJSONField(models.Field):
    """A dict or list, kept as ASCII JSON text.

    Django's JSONField is jsonb on PostgreSQL, which refuses NUL and lone surrogates, reorders keys and
    rewrites numbers. This one cannot be searched by key.
    """

    def get_internal_type(self) -> str:
        return "TextField"

    def get_prep_value(self, value: Any) -> str | None:
        return None if value is None else json.dumps(value)

    def from_db_value(self, value: str | None, *_: object) -> Any:
        return self.to_python(value)

    def to_python(self, value: Any) -> Any:
        return json.loads(value) if isinstance(value, str) else value

    def value_to_string(self, obj: models.Model) -> str:
        return json.dumps(self.value_from_object(obj))
