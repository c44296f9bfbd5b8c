"""The loads that bend a span, each as a shape from the table of formulas."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

from analysis.scalars import Scalar
from analysis.structure import Couple, Direction, DistributedLoad, Linear, PointForce
from problems.parts import Sense
from problems.units import Kind
from solutions.board import words
from solutions.errors import Unfit
from solutions.maths import ONE, Expansion, Label, Number, Term, X, number, signed, total, worked
from solutions.rendering.plain import Plain
from solutions.senses import sense_words
from solutions.spans import formulas
from solutions.spans.formulas import Shape, Sizes
from solutions.spans.span import Span, same
from solutions.statics import Way
from solutions.statics.ways import sign
from solutions.steps import Words

_PLAIN = Plain()
_LETTERS = {Kind.FORCE: ("P", "F"), Kind.MOMENT: ("C", "T"), Kind.FORCE_PER_LENGTH: ("w", "p")}


@dataclass(frozen=True)
class SpanLoad:
    """`sense` is 1 if it is clockwise, or presses to the right of the way along the span. Otherwise it is −1.

    `size` is its component across the span. `where` places it: {a} and {b} stand for those distances.
    """

    shape: Shape
    kind: Kind
    sense: int
    size: Term
    where: str
    a: Scalar = 0
    b: Scalar = 0
    index: str = ""


def loads_across(span: Span) -> list[SpanLoad]:
    """They are numbered where two would share a letter."""
    found: list[SpanLoad] = []
    for load in span.board.structure.loads:
        found += _spread(span, load) if isinstance(load, DistributedLoad) else _concentrated(span, load)
    found = [load for load in found if load.sense]
    shared = len({load.kind for load in found}) < len(found) or sum("{" in each.where for each in found) > 1
    return [replace(load, index=str(n) * shared) for n, load in enumerate(found, 1)]


def from_the_table(span: Span, what: Literal["moments", "slopes"]) -> tuple[Term, Term]:
    """At the near end, clockwise and summed over the loads: in letters, and in numbers."""
    seen, far = span.forward, span != span.forward
    turn = (1 if far else -1) * (1 if what == "moments" else -1)
    in_letters, in_numbers = [], []
    for load in loads_across(seen):
        formula = getattr(load.shape, what)
        numbers = Sizes(worked(load.size), span.length, Number(load.a), Number(load.b))
        in_letters.append(turn * load.sense * formula(*_letters(span, load))[far])
        in_numbers.append(turn * load.sense * formula(*numbers)[far])
    return total(in_letters), total(in_numbers)


def described(span: Span, load: SpanLoad) -> Words:
    """What the letters of its formula stand for."""
    board, letters = span.board, _letters(span, load)
    size = board.amount(load.size, load.kind)
    component = () if _PLAIN(load.size) == _PLAIN(size.term) else words(load.size, " = ")
    positive = Sense.CLOCKWISE if load.kind is Kind.MOMENT else (-span.way.left).sense
    acting = sense_words(positive, Expansion.of(load.sense))
    said: list[Any] = [letters.q, " = ", component, size, f" ({acting}) "]
    for piece in load.where.replace("}", "{").split("{"):
        distance = piece in ("a", "b") and board.amount(getattr(load, piece), Kind.LENGTH)
        said += [getattr(letters, piece), " = ", distance] if distance else [piece]
    return words(*said)


def length_letter(span: Span) -> Term:
    return Label("ℓ" if "L" in span.board.variant.problem.symbols else "L")


def _letters(span: Span, load: SpanLoad) -> Sizes:
    choices = _LETTERS[load.kind], ("a", "c", "s"), ("b", "e", "t")
    q, a, b = (Label(span.board.free_letter(*each), load.index) for each in choices)
    return Sizes(q, length_letter(span), a, b)


def _concentrated(span: Span, load: PointForce | Couple) -> Iterator[SpanLoad]:
    if load.node not in span.nodes[1:-1] and load not in (*span.end_couples, *span.back.end_couples):
        return
    a = span.run.distance_to(load.node)
    b = span.run.length - a
    where = f"at {{a}} from {span.near.lstrip('_')} and {{b}} from {span.far.lstrip('_')}"
    if isinstance(load, Couple):
        yield SpanLoad(
            formulas.COUPLE, Kind.MOMENT, -sign(load.moment), Number(abs(load.moment)), where, a, b
        )
        return
    sense, share = _across(span, load)
    size = Number(abs(load.force)) * share
    shape, where = (formulas.CENTRAL, "at midspan") if same(a, b) else (formulas.POINT, where)
    yield SpanLoad(shape, Kind.FORCE, sense * sign(load.force), size, where, a, b)


def _spread(span: Span, load: DistributedLoad) -> Iterator[SpanLoad]:
    run = span.board.layout.run(*load.run)
    if not span.body.links.intersection(link for link, _ in run.steps):
        return
    if not isinstance(load.intensity, Linear):
        raise Unfit("A load that is given by a formula is not in the table of fixed-end moments.")
    first, *_, last = (node for node in span.nodes if node in run.nodes)
    a, b = span.run.distance_to(first), span.run.distance_to(last)
    side, share = _across(span, load, run.nodes.index(first) < run.nodes.index(last))
    start, end = (load.intensity.at(run.distance_to(node), run.length) for node in (first, last))
    near, far = span.near.lstrip("_"), span.far.lstrip("_")

    def block(shape: Shape, sense: int, height: Term, where: str, *places: Scalar) -> SpanLoad:
        return SpanLoad(shape, Kind.FORCE_PER_LENGTH, side * sense, height * share, where, *places)

    if (first, last) == (span.near, span.far):
        rising = abs(float(start)) <= abs(float(end))
        low, high = (start, end) if rising else (end, start)
        yield block(formulas.UNIFORM, sign(low), Number(abs(low)), "all along")
        if not same(start, end):
            peak, foot = (far, near) if rising else (near, far)
            rise = Number(abs(high)) - signed(sign(high) * low)
            where = f"{'more ' * bool(sign(low))}at {peak}, falling to nothing at {foot}"
            yield block(formulas.TRIANGLE if rising else formulas.TRIANGLE.turned, sign(high), rise, where)
    elif same(start, end) and (first == span.near or last == span.far):
        shape, origin = (formulas.PATCH, near) if first == span.near else (formulas.PATCH.turned, far)
        yield block(shape, sign(start), Number(abs(start)), f"over {{a}} from {origin}", b - a)
    else:
        sense = sign(start + end) or sign(start)
        height = worked(sense * (Number(start) + Number((end - start) / (b - a)) * (X - Number(a))))
        where = f"from {{a}} to {{b}}, with x from {near}, taken as a row of point loads"
        yield block(formulas.STRIPS, sense, height, where, a, b)


def _across(span: Span, load: DistributedLoad | PointForce, forward: bool = True) -> tuple[int, Term]:
    """Whether it presses to the right of the span's way (1) or to the left, and how much of it does."""
    if not isinstance(load.direction, Direction):
        return 0 if load.direction == "axial" else 1 if forward else -1, ONE
    cosine = Way.of(load.direction).on(-span.way.left)
    side = sign(number(cosine))
    share = side * cosine
    return side, share**2 if isinstance(
        load, DistributedLoad
    ) and load.projected and share is not ONE else share
