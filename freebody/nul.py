"""PostgreSQL can neither store nor search for the NUL character.

Forms refuse it beside the field, and answers keep it. This catches the text that passes through neither.
"""

from django.db import DataError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin


class Refusal(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, DataError) and "NUL (0x00)" in str(error):
            return render(request, "400_nul.html", status=400)
        return None
