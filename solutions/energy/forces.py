"""Writing down the forces in the members, for one load case."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from analysis.runs import Run
from problems.units import Kind
from solutions.board import Board, words
from solutions.energy.arcs import ANGLE, CircleSegment, ParabolaSegment
from solutions.energy.briefly import find_briefly
from solutions.energy.members import Bar, Member, Settlement
from solutions.energy.segments import Segment
from solutions.maths import Expansion, Label, Name, Term, X, expand, filled
from solutions.statics import Case, find
from solutions.steps import Words
from solutions.trusses import find_bars, is_truss

_MOST_FIGURES = 4  # of cuts, in one step


@dataclass(frozen=True)
class Forces:
    """They are called M and N with a `mark`, or m and n if `unit`, or ∂M and ∂N over ∂ of a letter."""

    values: dict[Member, Expansion]
    mark: str = ""
    unit: bool = False
    by: Name | None = None

    def __getitem__(self, member: Member) -> Expansion:
        """With the numbers that have been found by now."""
        return self.values.get(member, Expansion()).at({})

    def label(self, letter: str) -> Term:
        if self.by:
            return derivative(letter, self.by)
        return Label(letter.lower() if self.unit else letter, self.mark)

    def differentiated(self, letter: Name) -> "Forces":
        return Forces({member: force.coefficient(letter) for member, force in self.values.items()}, by=letter)


def derivative(of: str, by: Name) -> Term:
    return Label(f"∂{of}") / Label(f"∂{by.letter}", by.subscript)


def real_forces(case: Case, members: Sequence[Member], mark: str = "", title: str = "") -> Forces:
    """In steps of their own: the statics that they need, and then a cut through each segment."""
    _statics(case, members, brief=False)
    forces = Forces({member: expand(member.force(case)) for member in members}, mark)
    if segments := segments_in(members):
        case.board.step(title or "Bending moments", _how_to_cut(case.board, segments))
        _cut_each(case, segments, forces, figures=len(segments) <= _MOST_FIGURES)
    return forces


def unit_forces(case: Case, members: Sequence[Member], mark: str) -> Forces:
    """In the current step."""
    with case.board.in_this_step():
        _statics(case, members, brief=True)
    forces = Forces({member: expand(member.force(case)) for member in members}, mark, unit=True)
    segments = segments_in(members)
    if strained := [segment for segment in segments if forces[segment]]:
        case.board.say(_how_to_cut(case.board, segments))
        _cut_each(case, strained, forces, figures=False)
        if len(strained) < len(segments):
            case.board.say("The rest is not strained.")
    return forces


def forces_under(case: Case, members: Sequence[Member], virtual: Iterable[Forces]) -> Forces:
    """The real forces, in only those members that the unit loads strain."""
    strained = {member for forces in virtual for member in members if forces[member]}
    wanted = [member for member in members if member in strained and not isinstance(member, Settlement)]
    return real_forces(case, wanted, title="The real bending moments")


def segments_in(members: Iterable[Member]) -> list[Segment]:
    return [member for member in members if isinstance(member, Segment)]


def tabulate_segments(board: Board, members: Iterable[Member], columns: Sequence[Forces]) -> None:
    """All that the integrals need."""
    for letter, stiffness in (("M", "EI"), ("N", "EA")):
        rows = [
            [s.name, s.origin, _limits(board, s), s.stiffness, *(forces[s].term() for forces in columns)]
            for s in segments_in(members)
            if s.letter == letter
        ]
        if rows:
            labels = [forces.label(letter) for forces in columns]
            board.table(["Segment", "Origin", "Limits", Label(stiffness), *labels], rows)


def _limits(board: Board, segment: Segment) -> Words:
    low, high = segment.limits
    return words(low, " to ", board.amount(high, Kind.LENGTH) if segment.variable is X else high)


def _statics(case: Case, members: Sequence[Member], brief: bool) -> None:
    if is_truss(case):
        find_bars(case, [bar.tie.end(case.layout)[0] for bar in members if isinstance(bar, Bar)], brief)
    (find_briefly if brief else find)(case, case.missing(*(member.force(case) for member in members)))


def _how_to_cut(board: Board, segments: Sequence[Segment]) -> Words:
    """In full only the first time."""
    said: list[bool] = board.kept(_how_to_cut, list)
    if said:
        return words("Cut each segment as before.")
    said.append(True)
    kinds = {type(segment) for segment in segments}
    faces = ["underneath"] * bool(kinds - {CircleSegment})
    upright = any(not s.run.curved and abs(float(s.run.paths[0].dx)) < 1e-9 for s in segments)
    faces += ["on the right face of a column"] * upright + ["inside the arc"] * (CircleSegment in kinds)
    circle = words(" On a circle, ", ANGLE, " is the angle from the origin, and ds is the radius times dθ.")
    return words(
        "Cut each segment, and take moments about the cut for the side that holds its origin. ",
        f"A moment is positive with tension {', or '.join(faces)}.",
        " For an axial force, sum along the member; tension is positive."
        * any(s.letter == "N" for s in segments),
        circle if CircleSegment in kinds else (),
        (" On a parabola, ", X, " is measured horizontally.") if ParabolaSegment in kinds else (),
    )


def _cut_each(case: Case, segments: Sequence[Segment], forces: Forces, figures: bool) -> None:
    board = case.board
    placed: set[Run] = board.kept(_cut_each, set)
    for segment in segments:
        if segment.run.curved and segment.run not in placed:
            placed.add(segment.run)
            board.say(segment.placed())
        if figures and segment.letter == "M" and forces[segment]:
            segment.draw(case)
        force, lead = (
            segment.force(case),
            words(segment.name, ", ", segment.variable, f" from {segment.origin}"),
        )
        board.show(forces.label(segment.letter), force, filled(force), forces[segment].term(), lead=lead)
