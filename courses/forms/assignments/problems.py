"""The points of an assignment's problems, and how many of each pool a student gets."""

from decimal import Decimal
from typing import NamedTuple

from django import forms
from django.http import QueryDict

from courses.models import AssignedProblem
from courses.services.pooling import Block, blocks


class Row(NamedTuple):
    problems: Block
    points: forms.BoundField
    picks: forms.BoundField | None  # of a pool


class PointsForm(forms.Form):
    """Fields for each problem or pool. One that was added after the page was loaded is left alone."""

    def __init__(self, data: QueryDict | None, problems: list[AssignedProblem]) -> None:
        super().__init__(data)
        self.rows = [self._row(block) for block in blocks(problems)]

    def points(self) -> dict[int, Decimal]:
        """By the id of a problem, or of a pool's first."""
        given = ((row.problems[0].pk, self.cleaned_data[row.points.name]) for row in self.rows)
        return {pk: abs(points) for pk, points in given if points is not None}

    def picks(self) -> dict[int, int]:
        """By the id of a pool."""
        given = (
            (row.problems[0].pool_id, self.cleaned_data[row.picks.name]) for row in self.rows if row.picks
        )
        return {pk: picks for pk, picks in given if pk and picks}

    def _row(self, block: Block) -> Row:
        first = block[0]
        points = forms.DecimalField(
            label=f"Points for each problem in the pool with {first}"
            if first.pool
            else f"Points for {first}",
            initial=f"{first.points.normalize():f}",
            min_value=0,
            max_value=1000,
            decimal_places=2,
            widget=forms.NumberInput({"step": "any"}),
        )
        if not first.pool:
            return Row(block, self._add(f"points-{first.pk}", points), None)
        picks = forms.IntegerField(
            label=f"Problems for each student from the pool with {first}",
            initial=first.pool.picks,
            min_value=1,
            max_value=len(block) - 1,
            error_messages={"max_value": "A student must get fewer problems than the pool has."},
        )
        return Row(block, self._add(f"points-{first.pk}", points), self._add(f"picks-{first.pool_id}", picks))

    def _add(self, name: str, field: forms.Field) -> forms.BoundField:
        field.required = not self.is_bound or name in self.data
        self.fields[name] = field
        return self[name]
