"""Which rule a wrong ordinate breaks. Wrong values in a row come of one mistake, and get one note."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from grader.answers.diagram.comparing import Comparison, Ordinate, Stretch
from grader.answers.diagram.setting import Setting


class Fault(NamedTuple):
    start: float
    end: float
    rule: str
    spreads: bool = False  # whether the next values are wrong too


def _at(x: float, rule: str) -> Fault:
    return Fault(x, x, rule)


class Ordinates:
    def __init__(self, comparison: Comparison, stretches: list[Stretch], setting: Setting) -> None:
        self._comparison, self._key = comparison, comparison.key
        self._stretches, self._setting = stretches, setting
        self._in_order = [(each, stretch) for stretch in stretches for each in stretch.ordinates]
        self._sides = {(each.x, each.side): each for each, _ in self._in_order}

    def faults(self) -> Iterator[Fault]:
        yield from self._passed_over()
        yield from (kinks := list(self._kinks_at_hinges()))
        after_kinks = {b for (a, _), (b, _) in pairwise(self._in_order) if _at(a.x, "hinge-kink") in kinks}
        for right, group in groupby(self._in_order, lambda pair: pair[0].right or pair[1].is_peak(pair[0].x)):
            row = list(group)
            if not right and row[0][0] not in after_kinks:
                yield from self._of_a_row(row)

    def _of_a_row(self, row: list[tuple[Ordinate, Stretch]]) -> Iterator[Fault]:
        """What breaks a rule whatever the other values are; or else the first of them."""
        first, stretch = row[0]
        plain = [_at(each.x, rule) for each, _ in row if (rule := self._plainly_broken(each))]
        carried = self._carried(first, stretch)
        if carried or plain:
            yield from [carried] if carried else {fault.rule: fault for fault in reversed(plain)}.values()
        elif not (stretch.wrong_degree and stretch.ends[0]):  # a wrong shape leads to a wrong value
            yield Fault(first.x, first.x, self._likely_broken(first, stretch), row[-1][0].x > first.x)

    def _passed_over(self) -> Iterator[Fault]:
        """Breaks that a curve is drawn across."""
        for before, after in pairwise(self._stretches):
            x = after.start
            if not before.last and not any(x in gap for gap in (*before.gaps, *after.gaps)):
                yield _at(x, self._missing_jump() if self._key.jump(x) else "carried-equation")

    def _kinks_at_hinges(self) -> Iterator[Fault]:
        """The true line goes smoothly through such a hinge, so the errors on its two sides should too."""
        for stretch in self._stretches if self._setting.subject == "M" else ():
            each = stretch.ordinates
            for before, left, right, after in zip(each, each[1:], each[2:], each[3:], strict=False):
                if (
                    left.x == right.x
                    and left.right
                    and right.right
                    and self._setting.is_hinge(left.x, "after")
                ):
                    slopes = [(far.value - far.key) / (far.x - left.x) for far in (before, after)]
                    if (
                        not (before.right and after.right)
                        and abs(slopes[0] - slopes[1]) > abs(sum(slopes)) / 10
                    ):
                        yield _at(left.x, "hinge-kink")

    def _carried(self, wrong: Ordinate, stretch: Stretch) -> Fault | None:
        """A value that the last stretch's equation would give, or a straight line drawn across a kink."""
        x = stretch.start
        carried = self._comparison.values.accepts(wrong.value, self._key.continued(x, wrong.x))
        if carried and 0 < x < wrong.x and not self._key.jump(x):
            return _at(x, "carried-equation")
        return None if wrong.stated or self._key.jump(wrong.x) else _at(wrong.x, "carried-equation")

    def _plainly_broken(self, wrong: Ordinate) -> str:
        setting, x, floor = self._setting, wrong.x, self._comparison.values.floor
        moment = setting.subject == "M"
        if moment and setting.is_hinge(x, wrong.side) and not self._key.at(setting.exactly(x), wrong.side):
            return "hinge-moment"
        if moment and abs(wrong.value) <= floor and setting.is_corner(x):
            return "corner"
        if not (other := self._other_side(wrong)):
            return ""
        jumps, should = not self._comparison.same(wrong.value, other.value), bool(self._key.jump(x))
        if should and not jumps and not self._comparison.same(wrong.key, other.key):
            return self._missing_jump()
        if should or not jumps:
            return ""
        if setting.subject in ("N", "V") and setting.has_couple(x):
            return "jump-at-couple"
        return "jump-at-force" if moment and setting.has_force(x) else "false-jump"

    def _likely_broken(self, wrong: Ordinate, stretch: Stretch) -> str:
        setting, x, other = self._setting, wrong.x, self._other_side(wrong)
        influence, zero = setting.subject == "influence", not wrong.key
        if wrong in stretch.cuts and stretch.crooked:
            return "false-kink"
        if other and other.right and self._key.jump(x) and (influence or wrong.side == "after"):
            return "unit-jump" if influence else "jump-size"
        if influence:
            whole = zero or abs(wrong.key - 1) <= self._key.noise
            return "support-ordinate" if whole and setting.has_support(x) else "ordinate"
        if not setting.subject or not setting.is_end(x):
            return "ordinate"
        if setting.is_joint(x):
            return "corner" if setting.is_corner(x) else "ordinate"
        return "not-closed" if zero and setting.is_free(x) else "end-value"

    def _missing_jump(self) -> str:
        return "unit-jump" if self._setting.subject == "influence" else "missing-jump"

    def _other_side(self, ordinate: Ordinate) -> Ordinate | None:
        return self._sides.get((ordinate.x, "before" if ordinate.side == "after" else "after"))
