"""Confirming which answers go to which part, and applying a regrade."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django import forms
from django.http import QueryDict

from courses.models.regrades import MAX_REASON
from courses.services.regrading.matching import Match, fits
from courses.services.regrading.numbers import example_of
from courses.services.regrading.versions import Suggestion
from problems.models import ProblemVersion


@dataclass(frozen=True)
class Section:
    """The fields for one earlier version. Each part's comes with its key, and whether it is a guess."""

    version: ProblemVersion
    parts: list[tuple[forms.BoundField, str, bool]]
    converted: forms.BoundField | None
    was_converted: bool = False  # where that is settled, since students' numbers have followed it already

    @property
    def needs_a_look(self) -> bool:
        return bool(self.converted) or any(doubtful or field.errors for field, _, doubtful in self.parts)


class MatchForm(forms.Form):
    def __init__(
        self, data: QueryDict | None, new: ProblemVersion, suggestions: Sequence[Suggestion]
    ) -> None:
        super().__init__(data)
        self.sections = [self._section(new, each) for each in suggestions]
        if any(each.doubtful for each in suggestions):
            self.fields["confirmed"] = forms.BooleanField(
                label="I have checked the parts marked “Check this”",
                error_messages={"required": "Check those parts, and tick this."},
            )

    def clean(self) -> dict[str, Any]:
        for section in self.sections:
            taken = set()
            for field, _, _ in section.parts:
                if (source := self.cleaned_data.get(field.name)) and source in taken:
                    self.add_error(field.name, "Those answers go to another part already.")
                taken.add(source)
        return self.cleaned_data

    def matches(self) -> dict[int, Match]:
        return {
            section.version.pk: Match(
                {key: self.cleaned_data[field.name] for field, key, _ in section.parts},
                section.converted.data == "converted" if section.converted else section.was_converted,
            )
            for section in self.sections
        }

    def _section(self, version: ProblemVersion, suggestion: Suggestion) -> Section:
        old, new = example_of(suggestion.version.problem), example_of(version.problem)
        parts, prefix = [], f"from-{suggestion.version.pk}"
        for number, part in enumerate(new.parts, start=1):
            sources = [
                (each.key, f"{each.description} · {each.key}") for each in old.parts if fits(each, part)
            ]
            self.fields[f"{prefix}-{number}"] = forms.ChoiceField(
                label=f"{part.description} · {part.key}",
                choices=[*sources, ("", "None: this part is new")],
                initial=suggestion.match.parts[part.key],
                required=False,
            )
            parts.append((self[f"{prefix}-{number}"], part.key, part.key in suggestion.doubtful))
        if old.units == new.units or not suggestion.assigned:
            return Section(suggestion.version, parts, None, suggestion.match.converted)
        self.fields[f"{prefix}-units"] = forms.ChoiceField(
            label="The units have changed",
            choices=[
                ("converted", "The numbers were converted with them: convert each student's too"),
                ("relabelled", "Only the names were wrong: each student's numbers stay as they are"),
            ],
            initial="converted" if suggestion.match.converted else "relabelled",
        )
        return Section(suggestion.version, parts, self[f"{prefix}-units"])


class ApplyForm(forms.Form):
    reason = forms.CharField(
        label="What to tell students",
        max_length=MAX_REASON,
        required=False,
        help_text="Shown with their regraded work, and kept in its history.",
    )
    may_lower = forms.BooleanField(
        label="Let scores fall",
        required=False,
        help_text="Every score then follows the new marks, also one that an earlier regrade kept.",
    )
