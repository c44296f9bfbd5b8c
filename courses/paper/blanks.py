"""The places on a student's sheet where answers are written and drawn. They hold nothing of the answer."""

from dataclasses import dataclass, field

from courses.widgets.free_body import remark_on
from grader.answers import answer_type
from grader.answers.free_body import asked, body_of
from problems.figures import Conventions, Figure
from problems.figures.backdrop import draw_axis, draw_backdrop, draw_outline
from problems.figures.diagrams.influence_lines import is_level_enough
from problems.figures.free_body import draw_free_body
from problems.figures.scene import Scene
from problems.parts import Form, Part
from problems.quantities import Function
from problems.quantities.base import Curve
from problems.variant import Variant

_ROOM = 60  # in pixels, on each side of a member
_ADVICE = {
    Form.PLACE: "If there are several such places, give any of them.",
    Form.PLACES: "Give every distance but the two ends, or “none”.",
    Form.SHAPE: "Mark the points of inflection and any kinks.",
}


@dataclass
class Blank:
    """For one part, or for the members of a frame whose diagrams share an `outline`."""

    parts: list[Part] = field(default_factory=list)
    advice: str = ""
    outline: Figure | None = None
    lines: int = 0  # ruled across the page; with no lines, outline or choices there is one short rule

    @property
    def rules(self) -> range:
        return range(self.lines)


def blanks(variant: Variant, conventions: Conventions) -> list[Blank]:
    found: dict[str, Blank] = {}
    for part in variant.parts:
        name = _family(variant, part) or f"part {part.key}"
        if name not in found:
            found[name] = _blank(variant, part, conventions)
        found[name].parts.append(part)
    return list(found.values())


def _family(variant: Variant, part: Part) -> str:
    on_a_frame = part.given_as == "diagram" and variant.structure.kind != "beam"
    return part.quantity.name if on_a_frame and isinstance(part.quantity, Function) else ""


def _blank(variant: Variant, part: Part, conventions: Conventions) -> Blank:
    advice = _ADVICE.get(part.form, "")
    if part.form is Form.SHAPE:
        return Blank(advice=advice, outline=draw_backdrop(Scene(variant), _ROOM * 0.75))
    if part.form is Form.FREE_BODY:
        return _free_body(variant, part)
    if part.form is not Form.FUNCTION or not isinstance(part.quantity, Curve):
        return Blank(advice=advice)
    if answer_type(part).drawn:
        return _diagram(variant, part.quantity, conventions)
    run = part.quantity.line(variant)
    origin = answer_type(part).advice(variant, part).removesuffix(answer_type(part).hint)
    return Blank(advice=f"{origin}Give each stretch with its range.", lines=min(len(run.nodes), 6))


def _free_body(variant: Variant, part: Part) -> Blank:
    body, equations = body_of(variant.numeric, part), asked(part).equations
    task = "Draw and name each unknown force and moment" + ", and write the equations below" * equations
    figure, _ = draw_free_body(variant, body.piece, part.description)
    return Blank(advice=f"{task}. {remark_on(body)}", outline=figure, lines=3 * equations)


def _diagram(variant: Variant, curve: Curve, conventions: Conventions) -> Blank:
    scene, run = Scene(variant), curve.line(variant)
    own = isinstance(curve, Function)
    level = variant.structure.kind == "beam" if own else is_level_enough(scene.trace(run))
    side = _side(curve.name, level, conventions) if isinstance(curve, Function) else ""
    outline = draw_axis(scene, run, _ROOM) if level else draw_outline(scene, _ROOM)
    return Blank(advice=f"{side}Write the value at every break and peak.", outline=outline)


def _side(name: str, level: bool, conventions: Conventions) -> str:
    if name == "M":
        return f"Draw it on the {conventions.moment_side} side. "
    sides = {"N": conventions.positive_axial, "V": conventions.positive_shear}
    return f"Draw positive values {sides[name]}{' a level member' * (not level)}. " if name in sides else ""
