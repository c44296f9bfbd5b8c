"""The worst that a train does to a function, over all its sections.

While no wheel passes a break of the run or the section, the function is a polynomial in two things: the
section's place t and the train's progress u. Such a region is a *cell*. The greatest value lies on a cell's
edge, where it is a polynomial in one variable, or at a stationary point inside. Nothing is found by stepping.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.functions.piecewise import Piecewise
from analysis.functions.places import Place
from analysis.functions.polynomial import Polynomial
from analysis.influence.cells import Cells, Paths
from analysis.influence.lines import InfluenceLines, Shape
from analysis.influence.trains import Train, greatest_effect, side_by_side, stages, under_wheels
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Array, Scalar, floats, stack
from analysis.solver.solution import FunctionName


@dataclass(frozen=True)
class Envelope:
    """Of `sign` times a function along `sections`, whose value under the structure's own loads is `own`.

    For one variant. `own` already has the sign.
    """

    lines: InfluenceLines
    name: FunctionName
    sign: int
    sections: Run
    own: Piecewise
    deck: Run
    train: Train

    def maximum(self) -> Scalar:
        return self._peaks[0][0]

    def where_greatest(self) -> Place:
        slack = SAME_PLACE * float(self.sections.length)
        merged: list[tuple[Scalar, Scalar]] = []
        for _, start, end in self._peaks:
            if merged and float(start) <= float(merged[-1][1]) + slack:
                merged[-1] = merged[-1][0], max(merged[-1][1], end, key=float)
            else:
                merged.append((start, end))
        return Place(merged[0][0], tuple(merged))

    def sample(self, count: int = 24) -> tuple[Array, Array]:
        """Distances and the greatest value at each, for drawing. A jump's distance comes twice."""
        route, xs, values = self.lines.mesh.along(self.sections), [], []
        for element, backward, (start, end) in self._elements():
            for share in np.linspace(
                0, 1, max(2, round(count * float((end - start) / route.breaks[-1])) + 1)
            ):
                x = start + (end - start) * share
                line = self._line_at(element, backward, 1 - share if backward else share)
                live = greatest_effect(line, self.train, self.lines.model.arithmetic)
                xs.append(x)
                values.append(live + self.own.at(x, "before" if share == 1 else "after"))
        return floats(xs), floats(values)

    @cached_property
    def _peaks(self) -> list[tuple[Scalar, Scalar, Scalar]]:
        """The greatest value, with each stretch of sections that reaches it, in order."""
        paths = Paths.joined([path for element in self._elements() for path in self._paths(*element)])
        arithmetic, noise = self.lines.model.arithmetic, paths.noise
        everything = side_by_side(arithmetic, paths.values, noise)
        peaks, seen = [], set()
        for index, stretch in everything.pieces_at_maximum():
            low, high = paths.starts[index], paths.ends[index]
            where = tuple(
                np.round(np.sort(float(low) + float(high - low) * stretch) / float(self.sections.length), 8)
            )
            if where not in seen:
                seen.add(where)
                if paths.inner[index] and arithmetic.exact:
                    raise StructureError("The extreme has no closed form in these symbols.")
                one = side_by_side(arithmetic, paths.values.select([index]), noise)
                for ends in one.where_greatest().stretches:
                    start, end = sorted(
                        (arithmetic.settled(low + (high - low) * w, lambda: 0) for w in ends), key=float
                    )
                    peaks.append((one.maximum(), start, end))
        return sorted(peaks, key=lambda peak: float(peak[1]))

    def _elements(self) -> Iterator[tuple[int, bool, tuple[Scalar, Scalar]]]:
        route = self.lines.mesh.along(self.sections)
        return zip(route.elements, map(bool, route.backward), pairwise(route.breaks), strict=True)

    def _transfer(self, element: int, backward: bool) -> list[Polynomial]:
        sign = self.sign * (-1 if self.name == "M" and backward else 1)
        return [function * sign for function in self.lines.transfer(self.name, element)]

    def _line_at(self, element: int, backward: bool, t: Scalar) -> Piecewise:
        shape = self.lines.section_shape(
            element, [function(t) for function in self._transfer(element, backward)]
        )
        return self.lines.along(self.deck, shape, element, t)

    def _paths(self, element: int, backward: bool, span: tuple[Scalar, Scalar]) -> Iterator[Paths]:
        if self.lines.elements.functions is not Polynomial or type(self.own.pieces) is not Polynomial:
            raise StructureError(
                "Moving loads with arcs, or with loads that are not polynomials, need numbers."
            )
        transfer = self._transfer(element, backward)
        used = [index for index, function in enumerate(transfer) if function.bound() > 0]
        units = np.eye(len(transfer), dtype=int).tolist()
        shapes = [self.lines.section_shape(element, units[index]) for index in used]
        start, end = span[::-1] if backward else span  # the distances at t = 0 and t = 1
        for low, high, standing in self._standing(element, backward, start, end):
            panel = Polynomial.line(low, high - low)
            functions = [transfer[index](panel) for index in used]
            cells = self._cells(element, low, high, shapes, functions, standing)
            yield from cells.paths(start + (end - start) * low, start + (end - start) * high)

    def _standing(
        self, element: int, backward: bool, start: Scalar, end: Scalar
    ) -> Iterator[tuple[Scalar, Scalar, Polynomial]]:
        """Ranges of t, each with the polynomial that the own loads and the uniform load cause there."""
        arithmetic, uniform = self.lines.model.arithmetic, self.train.uniform

        def area(t: Scalar) -> Scalar:
            return self._line_at(element, backward, t).area_above()

        inner = [(x - start) / (end - start) for x in self.own.breaks]
        cuts = {t for t in inner if SAME_PLACE < float(t) < 1 - SAME_PLACE}
        if uniform is not None:
            cuts.update(arithmetic.cuts(lambda t: area(t[:, 0])[:, None]))
        for low, high in pairwise([0, *sorted(cuts, key=float), 1]):
            standing = self.own.between(start + (end - start) * low, start + (end - start) * high)
            if uniform is not None:
                standing = standing + arithmetic.polynomial(lambda t: area(low + (high - low) * t)) * uniform  # noqa: B023
            yield low, high, standing

    def _cells(
        self,
        element: int,
        low: Scalar,
        high: Scalar,
        shapes: list[Shape],
        functions: list[Polynomial],
        standing: Polynomial,
    ) -> Cells:
        stretches = self.lines.stretches(self.deck, element, low, high)
        middle, count = stretches.middle, len(stretches.elements)
        reverse = middle is not None and float(stretches.starts[middle]) > float(stretches.ends[middle])
        rows, limits = [], []
        for stage in stages(self.train, stretches.breaks):
            elsewhere = [wheel for wheel in stage.wheels if wheel[1] != middle]
            here = [wheel for wheel in stage.wheels if wheel[1] == middle][:: -1 if reverse else 1]
            marks = [(0, 0), *((1 - a, 1 - b) if reverse else (a, b) for _, _, a, b in here), (1, 1)]
            for passed, (lower, upper) in enumerate(pairwise(marks)):
                # The extra piece at `count` is the line for a wheel that is before the section.
                rows.append(
                    [*elsewhere, *((load, count, a, b) for load, _, a, b in here[:passed]), *here[passed:]]
                )
                limits.append((*lower, *upper))
        moving = []
        for shape in shapes:
            pieces = stretches.blend(shape)
            extra = stretches.of(shape.before).select(middle or 0)
            moving.append(under_wheels(Polynomial.gather([*map(pieces.select, range(count)), extra]), rows))
        reach = self.train.weight + float(self.train.uniform or 0) * float(self.deck.length)
        noise = self.own.noise + reach * sum(
            s.noise * f.bound() for s, f in zip(shapes, functions, strict=True)
        )
        return Cells(standing, functions, moving, noise, *map(stack, zip(*limits, strict=True)))
