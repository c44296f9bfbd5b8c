"""Checking a beam's curve by a second route."""

from itertools import pairwise

from analysis.scalars import Scalar
from solutions.board import words
from solutions.elastic.beam import DEFLECTION, SLOPE, Beam
from solutions.elastic.formulas import V1, Formulas, V
from solutions.elastic.parts import SHAPES, by_parts, working
from solutions.elastic.sources import distance, sources
from solutions.errors import Unfit
from solutions.maths import ONE, Integral, Label, Term, X, expand, filled, summands, total, worked
from solutions.statics import check, find

_AGREEMENT = 1e-7


def check_reactions(beam: Beam) -> None:
    if all(hold.reaction.value for hold in beam.holds):
        check(beam.case)


def check_by_areas(formulas: Formulas) -> None:
    """How far the curve leaves the tangent at its start is the first moment of the M/EI diagram."""
    beam, board = formulas.beam, formulas.beam.board
    end = min([*beam.hinges, *beam.steps, beam.run.length], key=float)
    areas = by_parts(beam, 0, end).areas if end is beam.run.length else by_parts(beam, 0, end, [1]).areas
    with board.in_this_step():
        find(beam.case, beam.case.missing(*(area.height for area in areas)))
    near, far = beam.node_at(0) or "0", beam.node_at(end) or "end"
    board.say(
        ("The offset of ", beam.where(end), f" from the tangent at {beam.origin}"),
        " must equal the first moment, about that point, of the ",
        Label("M") / Label("EI"),
        " diagram between them. By the formulas:",
    )
    v_far, v_near, slope = (
        worked(formulas.at(*at)) for at in ((DEFLECTION, end), (DEFLECTION, 0), (SLOPE, 0))
    )
    offset = v_far - v_near - distance(0, end) * slope
    named = Label(V.letter, far) - Label(V.letter, near) - distance(0, end) * Label(V1.letter, near)
    board.show(beam.rigidity * named, offset, worked(offset))
    areas = [area for area in areas if expand(area.height)]
    board.say("By parts, with a simple shape for the moment of each load:")
    rows = [
        [(f"{SHAPES[area.power]}, from ", area.cause), *map(working, (area.height, area.size, area.arm(end)))]
        for area in areas
    ]
    board.table(["Part", "Height", ("Area ", Label("A")), ("Arm ", Label("x̄"))], rows)
    moments = total(worked(area.size) * worked(area.arm(end)) for area in areas)
    _agree(beam, Label("ΣA") * Label("x̄"), moments, offset)


def check_by_integrating(beam: Beam, start: Scalar, end: Scalar, about: Scalar | None, found: Term) -> None:
    """`found` is the area of M/EI on that stretch, or its first moment about one of its ends."""
    board, acting = beam.board, [each for each in sources(beam) if beam.before(each.start, end)]
    with board.in_this_step():
        find(beam.case, beam.case.missing(*(source.size for source in acting)))
    breaks = {float(x): x for x in (*beam.steps, *(source.start for source in acting))}
    inner = sorted((x for x in breaks.values() if beam.before(start, x) and beam.before(x, end)), key=float)
    arm = ONE if about is None else worked(end) - X if beam.same(about, end) else X - worked(start)
    integrals = []
    for a, b in pairwise([start, *inner, end]):
        terms = (s.times((X - worked(s.start)) ** s.power) for s in acting if not beam.before(a, s.start))
        moment = total(each for each in map(filled, terms) if expand(each))
        if expand(moment):
            inside = worked(moment * arm) if arm is X and len(summands(moment)) == 1 else moment * arm
            integrals.append(Integral(inside / beam.ratio(a), X, worked(a), worked(b)))
    what = "area" if about is None else "first moment"
    board.say(
        "Integrating ", Label("M"), ", with ", X, f" from {beam.origin},",
        f" must give the same {what} as the parts: ",
        words(worked(found)), ".",
    )  # fmt: skip
    _agree(beam, total(integrals), total(map(worked, integrals)), found)


def _agree(beam: Beam, lead: Term, second: Term, first: Term) -> None:
    size = sum(abs(float(expand(each).number)) for side in (first, second) for each in summands(side))
    if abs(float(expand(first - second).number)) > _AGREEMENT * size:
        raise Unfit("Its result does not pass its own check.")
    beam.board.show(lead, second, worked(second), note="✓")
