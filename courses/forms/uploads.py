"""Problem files for a course."""

from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from courses.services.sharing.unpacking import MAX_PACKED, MAX_PROBLEM_FILES, MAX_UNPACKED, MB
from problems.problem import MAX_BYTES


class _FilesInput(forms.FileInput):
    allow_multiple_selected = True


class _FilesField(forms.FileField):
    def clean(self, data: Any, initial: Any = None) -> list[UploadedFile]:
        clean_one = super().clean
        return [clean_one(file, initial) for file in data or [None]]


class UploadForm(forms.Form):
    file = _FilesField(
        label="Problem files, or a zip of them",
        help_text=(
            f"Up to {MAX_PROBLEM_FILES} problems of {MAX_BYTES // 1000} kB each. "
            f"At most {MAX_PACKED // MB} MB in all, and {MAX_UNPACKED // MB} MB once unpacked."
        ),
        allow_empty_file=True,  # it is reported with the others, and holds none of them back
        error_messages={"required": "Choose a file."},
        widget=_FilesInput(
            {
                "accept": ".yaml,.yml,.txt,.zip",
                "data-most-files": MAX_PROBLEM_FILES,
                "data-most-bytes": MAX_PACKED,
            }
        ),
    )
