"""The sagging moment as a sum of powers: each force, couple and load adds one from where it starts."""

from collections.abc import Iterator
from math import factorial
from typing import NamedTuple

from analysis.scalars import Scalar
from analysis.structure import DistributedLoad
from solutions.board import words
from solutions.elastic.beam import Beam
from solutions.maths import ONE, ZERO, Name, Number, Term, expand, signed, worked
from solutions.statics import Action
from solutions.statics.bodies import whole
from solutions.statics.loads import loads_on
from solutions.statics.ways import UP
from solutions.steps import Words


class Source(NamedTuple):
    """It adds size·(x − start)ⁿ/n! to M beyond `start`, where n is its `power`."""

    start: Scalar
    power: int
    size: Term
    cause: Words
    cancels: bool = False  # it stands for the end of a load

    def times(self, reach: Term, derivative: int = 0) -> Term:
        """That term or a derivative of it, where `reach` is the power of the distance, as it is written."""
        divisor = factorial(self.power - derivative)
        return self.size / divisor * reach if divisor > 1 else self.size * reach

    def at(self, x: Scalar, derivative: int = 0) -> Term:
        power = self.power - derivative
        return self.times(distance(self.start, x) ** power, derivative) if power >= 0 else ZERO


def distance(start: Scalar, end: Scalar) -> Term:
    """A length of 1 is written, like any other."""
    length = worked(expand(end) - start)
    return Number(1.0) if length is ONE else length


def sources(beam: Beam) -> list[Source]:
    """In order along the beam, without those at its far end."""
    found = [
        source
        for source in _all(beam)
        if source.size is not ZERO and beam.before(source.start, beam.run.length)
    ]
    return sorted(found, key=lambda source: (float(source.start), source.power))


def _all(beam: Beam) -> Iterator[Source]:
    board, case = beam.board, beam.case
    for support in board.structure.supports:
        for action in case.unknowns.reactions(support.node).values():
            yield _of_action(beam, support.node, action)
    for load in board.structure.loads:
        if isinstance(load, DistributedLoad):
            yield from _of_line_load(beam, load)
        else:
            for action in loads_on(board, board.layout, whole(board.layout), load, {}):
                yield _of_action(beam, load.node, action)


def _of_action(beam: Beam, node: str, action: Action) -> Source:
    x, noun = beam.run.distance_to(node), "force" if action.way else "couple"
    cause = words(action.size if isinstance(action.size, Name) else (f"the {noun} at ", beam.where(x)))
    if action.way:
        return Source(x, 1, action.way.on(UP) * action.size, cause)
    return Source(x, 0, -beam.way * action.turn * action.size, cause)


def _of_line_load(beam: Beam, load: DistributedLoad) -> Iterator[Source]:
    run = beam.board.layout.run(*load.run)
    way = beam.way_of(run)
    ends = [
        (beam.run.distance_to(node), load.per_length(at, run.length, (way * beam.way, 0))[1])
        for node, at in ((run.nodes[0], 0), (run.nodes[-1], run.length))
    ]
    (start, first), (end, last) = ends[::way]
    name, rise = beam.between(*sorted((start, end), key=lambda x: beam.way * float(x))), expand(last) - first
    gradient = worked(rise) / distance(start, end)
    yield Source(start, 2, signed(first), words(f"the {'uniform part of the ' * bool(rise)}load on ", name))
    yield Source(
        start, 3, gradient, words(f"the triangular {'part of the ' * bool(expand(first))}load on ", name)
    )
    yield Source(end, 2, -signed(last), words("an opposite load beyond ", beam.where(end)), True)
    yield Source(end, 3, -gradient, words("an opposite triangle beyond ", beam.where(end)), True)
