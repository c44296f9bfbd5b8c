"""What goes into a file for a learning management system."""

import base64
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.http import QueryDict

from courses.services.errors import Refused
from courses.services.exports.filling import reading
from courses.services.exports.filling.matching import match_columns
from courses.services.exports.filling.plan import Pairing
from courses.services.exports.grades import Item
from courses.services.exports.lms import SYSTEMS
from courses.services.scores import show_points
from rosters import limits

_MAX_PACKED = 2 * limits.MEGABYTE  # Django takes 2.5 MB of a form's fields


def _zeros() -> forms.BooleanField:
    return forms.BooleanField(
        label="Send 0 for work that was not attempted",
        help_text="Only where the assignment has closed for that student.",
        required=False,
    )


class DirectForm(forms.Form):
    zeros = _zeros()
    accounts = forms.BooleanField(
        label="Use the username and email of a student's account where the class list has none",
        help_text="Students chose these themselves, so check that they are the institution's.",
        required=False,
    )


class TheirFileForm(forms.Form):
    """A system's own export. Once sent, it travels `packed` in the preview's form, and is never stored."""

    file = forms.FileField(
        label="The system's export",
        help_text=f"CSV, tab-separated or xlsx, up to {limits.SIZE // limits.MEGABYTE} MB.",
        required=False,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xls,.xlsx", "required": True}),
    )
    system = forms.ChoiceField(
        label="From",
        choices=[("", "Tell from the file"), *((slug, each.name) for slug, each in SYSTEMS.items())],
        required=False,
    )

    def clean(self) -> None:
        if self.errors:
            return
        upload: UploadedFile | None = self.cleaned_data["file"]
        try:
            data = upload.read(limits.SIZE + 1) if upload else _unpacked(self.data.get("packed", ""))
            self.theirs = reading.read(data, SYSTEMS.get(self.cleaned_data["system"]))
            self.packed = _packed(data)
        except Refused as refusal:
            self.add_error("file", str(refusal))


def _packed(data: bytes) -> str:
    packed = base64.urlsafe_b64encode(zlib.compress(data)).decode()
    if len(packed) > _MAX_PACKED:
        raise Refused("The file is too large to fill in. Export fewer columns, or one section at a time.")
    return packed


def _unpacked(packed: str) -> bytes:
    if not packed:
        raise Refused("Choose a file.")
    try:
        return zlib.decompressobj().decompress(base64.urlsafe_b64decode(packed), limits.SIZE + 1)
    except (ValueError, zlib.error):
        raise Refused("The file did not arrive whole. Choose it again.") from None


class ColumnsForm(forms.Form):
    """Which column of their file takes each assignment. With no `data`, those of the same title."""

    zeros = _zeros()
    keep = forms.BooleanField(label="Keep every grade that the file already has", required=False)

    def __init__(self, data: QueryDict | None, file: reading.TheirFile, items: Sequence[Item]) -> None:
        guessed = {f"column-{pk}": each.position for pk, each in match_columns(items, file.targets).items()}
        super().__init__(guessed if data is None else data)
        self._file, self._items = file, items
        self._targets = {str(target.position): target for target in file.targets}
        choices = [("", "Leave out"), *((key, target.heading) for key, target in self._targets.items())]
        for item in items:
            self.fields[f"column-{item.id}"] = forms.ChoiceField(
                choices=choices,
                required=False,
                widget=forms.Select({"aria-label": f"Column for {item.title}"}),
            )
            usual = show_points(self._usual_points(item, str(self.data.get(f"column-{item.id}"))))
            self.fields[f"points-{item.id}"] = forms.DecimalField(
                min_value=Decimal("0.01"),
                max_digits=8,
                decimal_places=2,
                required=False,
                widget=forms.NumberInput({"aria-label": f"{item.title} is out of", "placeholder": usual}),
            )

    def clean(self) -> None:
        chosen = {item: self.cleaned_data.get(f"column-{item.id}") for item in self._items}
        uses = Counter(chosen.values())
        for item, key in chosen.items():
            if key and uses[key] > 1:
                self.add_error(f"column-{item.id}", "Another assignment has this column too.")

    @property
    def lines(self) -> Iterator[tuple[Item, forms.BoundField, forms.BoundField, Decimal | None]]:
        """Each assignment, its two fields, and the points that it is scaled to, if it is."""
        pairings = self.pairings if self.is_valid() else []
        scales = {item: out_of for item, _, out_of in pairings if out_of != item.possible}
        for item in self._items:
            yield item, self[f"column-{item.id}"], self[f"points-{item.id}"], scales.get(item)

    @property
    def options(self) -> list[forms.BoundField]:
        return [self["zeros"], self["keep"]]

    @property
    def pairings(self) -> list[Pairing]:
        data = self.cleaned_data
        return [
            Pairing(item, self._targets[key], data[f"points-{item.id}"] or self._usual_points(item, key))
            for item in self._items
            if (key := data[f"column-{item.id}"])
        ]

    @property
    def summary(self) -> str:
        """Of the choices. A file is made only from those that were previewed."""
        pairs = (f"{item.id}:{target.position}:{out_of:.2f}" for item, target, out_of in self.pairings)
        return " ".join([*pairs, *(name for name in ("zeros", "keep") if self.cleaned_data[name])])

    def _usual_points(self, item: Item, key: str) -> Decimal:
        """The column's, if the file states them."""
        return (key in self._targets and self._file.points(self._targets[key])) or item.possible
