"""What a variant asks: its questions, and the field that each one gets."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from problems import statement
from problems.errors import ProblemError
from problems.parts import Form, Part
from problems.quantities import Curve, Label, Quantity
from problems.quantities.free_body import FreeBody
from problems.quantities.reactions import components_of
from problems.schema.asks import AskSection
from problems.units import Kind, Unit

if TYPE_CHECKING:
    from problems.variant import Variant

MAX_POINTS = 1000
_MOVEMENTS = (Kind.DISPLACEMENT, Kind.ROTATION, Kind.DISPLACEMENT_PER_FORCE, Kind.ROTATION_PER_FORCE)


@dataclass(frozen=True)
class Question:
    ask: AskSection
    quantity: Quantity

    @property
    def key(self) -> str:
        return self.ask.find.text


def questions_of(variant: "Variant") -> tuple[Question, ...]:
    """`ask`; or else the keys of `expect`; or else all reactions and bar forces."""
    file = variant.problem.file
    asks = file.ask or [AskSection.of(key.text, key.line) for key in file.expect]
    if not asks:
        keys = [f"{name}({s.node})" for s in variant.model.structure.supports for name in components_of(s)]
        links = enumerate(variant.layout.links)
        keys += [f"N({link.start}-{link.end})" for index, link in links if variant.model.is_bar(index)]
        asks = [AskSection.of(key, file.structure.line) for key in keys or ["classification"]]
    return tuple(Question(ask, variant.posing.of(_quantity(variant, ask), variant)) for ask in asks)


def _quantity(variant: "Variant", ask: AskSection) -> Quantity:
    quantity = variant.quantity(ask.find)
    if ask.equations is None:
        return quantity
    with variant.about(ask.find):
        if not isinstance(quantity, FreeBody):
            raise ProblemError(f"{ask.find.text} is not a free body, so it has no equations.")
        return replace(quantity, equations=variant.scope.flag(ask.equations))


def make_part(variant: "Variant", question: Question) -> Part:
    ask, quantity = question.ask, question.quantity
    with variant.about(ask.find):
        form, label, over = quantity.form(variant), quantity.label(variant), _over(variant, quantity.kind)
        if ask.given_as and form is not Form.FUNCTION:
            raise ProblemError(f"{question.key} is not a function, so it cannot be given as: {ask.given_as}.")
        if ask.given_as == "diagram" and isinstance(quantity, Curve) and quantity.line(variant).curved:
            raise ProblemError("On an arc, students give values and draw no diagram.")
        return Part(
            key=question.key,
            quantity=quantity,
            form=form,
            kind=quantity.kind,
            symbol=label.symbol,
            description=_description(variant, ask, label),
            sense=label.sense,
            unit=_unit(variant, question, over),
            over=over,
            points=_points(variant, ask),
            tolerance=ask.tolerance,
            choices=quantity.choices,
            section=label.section,
            given_as=ask.given_as,
            symbols=() if form in (Form.COUNT, Form.CHOICE, Form.SHAPE) else tuple(variant.problem.symbols),
            angles=tuple(variant.problem.angles),
        )


def _description(variant: "Variant", ask: AskSection, label: Label) -> str:
    if not ask.label:
        return label.description
    return statement.filled(ask.label, variant.shown) + f" ({label.remark})" * bool(label.remark)


def _over(variant: "Variant", kind: Kind) -> str:
    """The stiffness that a movement is inversely proportional to, where nothing else gives it a size."""
    return variant.bare_stiffness() if kind in _MOVEMENTS else ""


def _unit(variant: "Variant", question: Question, over: str) -> Unit:
    kind, unit = question.quantity.kind, question.ask.unit
    if unit is None:
        return variant.units.of(kind)
    if variant.problem.symbols:
        raise ProblemError("An answer in symbols has no unit.")
    if unit.powers != kind.powers:
        raise ProblemError(f"{question.key} is a {kind.noun}, so it cannot be given in {unit.name}.")
    if over:
        raise ProblemError(
            f"{question.key} is a multiple of 1/{over}. To ask it in {unit.name}, give {over} a value."
        )
    return unit


def _points(variant: "Variant", ask: AskSection) -> float:
    points = float(variant.scope.number(ask.points)) if ask.points else 1.0
    if not 0 < points <= MAX_POINTS:
        raise ProblemError(f"A part's points must be above 0 and at most {MAX_POINTS}.", ask.line)
    return points
