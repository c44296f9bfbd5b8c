"""What an answer key shows beside the answers: whose numbers they are, and the drawings that were asked."""

from collections.abc import Iterator
from contextlib import suppress

from analysis.freebodies.body import Body
from courses.notation import with_reaction_names
from grader.answers.free_body import body_of
from problems.errors import ProblemError, located
from problems.figures import Conventions, Figure
from problems.figures.bodies import Arrow, BodyDrawing, draw_body
from problems.figures.diagrams import offered_diagrams
from problems.figures.diagrams.internal_forces import FORCES
from problems.figures.free_body import stubs_of
from problems.free_bodies.key import FreeBodyKey
from problems.notation import Symbol
from problems.parts import Form, Part
from problems.quantities import Function, Influence
from problems.variant import Variant


def numbers(variant: Variant) -> list[str]:
    """The parameters that differ from one student to the next, by their names in the file."""
    drawn = [name for name, parameter in variant.problem.parameters.items() if parameter.drawn]
    return [f"{name}\xa0=\xa0{variant.parameter_text(name)}" for name in drawn]


def right_drawings(variant: Variant, conventions: Conventions) -> list[Figure]:
    bodies = [_free_body(variant, part, conventions) for part in variant.parts if part.form is Form.FREE_BODY]
    return [*bodies, *_diagrams(variant, conventions)]


def _diagrams(variant: Variant, conventions: Conventions) -> Iterator[Figure]:
    asked = {kind for part in variant.parts if (kind := _kind_of_diagram(part))}
    for offer in offered_diagrams(variant, conventions) if asked else ():
        if offer.name.partition("-")[0] in asked and (offer.wanted or offer.name == "deflection"):
            with suppress(ProblemError), located():  # it has no closed form, and the key gives it in words
                yield offer.draw()


def _kind_of_diagram(part: Part) -> str:
    if part.form is Form.SHAPE:
        return "deflection"
    if part.given_as != "diagram":
        return ""
    if isinstance(part.quantity, Function):
        return part.quantity.name if part.quantity.name in FORCES else "deflection"
    return "influence" if isinstance(part.quantity, Influence) else "envelope"


def _free_body(variant: Variant, part: Part, conventions: Conventions) -> Figure:
    body: Body = body_of(variant.numeric, part)
    piece, key = body.piece, variant.answer(part)
    assert isinstance(key, FreeBodyKey)
    stubs, arrows = stubs_of(variant, piece), []
    for at, heading, name in key.arrows:
        x, y, turn = map(float, heading.axis(body.slopes))
        name = with_reaction_names(name, variant, conventions)
        arrows.append(Arrow(stubs.get(at, at), Symbol(name[0], name[1:]), complex(x, y), round(turn)))
    held = frozenset(filter(piece.holds, piece.nodes))
    drawing = BodyDrawing(held, frozenset(piece.links), tuple(stubs.values()), tuple(arrows))
    return draw_body(variant, drawing, part.description)
