"""The bending moment in a parabolic arch, which is a polynomial in the horizontal distance."""

from dataclasses import replace

from analysis.paths import Parabolic
from analysis.runs import Run
from problems.figures.bodies import Stub
from problems.parts import Part
from problems.quantities import Extreme, Ordinate
from solutions.curves import Curve
from solutions.diagrams.arcs import parabola
from solutions.diagrams.cutting import new_curve, write_cut
from solutions.diagrams.members import near_end
from solutions.diagrams.questions import function_of
from solutions.diagrams.segments import segments
from solutions.errors import Unfit
from solutions.maths import Expansion, Name, X, signed
from solutions.statics import Case, Cut, Way, find
from solutions.statics.bodies import Reach
from solutions.statics.sections import HOLDINGS, sides, simplest


def require_workable(run: Run, part: Part) -> None:
    """Of a question about an arc."""
    peak = isinstance(part.quantity, Extreme) and function_of(part).name == "M"
    if not isinstance(part.quantity, Ordinate) and not (peak and isinstance(run.paths[0], Parabolic)):
        raise Unfit("Along an arc, only single sections are worked out, and a parabola's extreme moments.")


def moment_in(case: Case, run: Run, sign: int) -> Curve:
    """Write the cuts, with x measured horizontally from the start of the run."""
    board, points = case.board, case.structure.nodes
    origin = points[run.nodes[0]]
    plan = replace(run, distances=tuple(abs(points[node].x - origin.x) for node in run.nodes))
    arc = next(
        arc.nodes for arc in case.structure.arcs if set(run.nodes) <= set(case.layout.run(*arc.nodes).nodes)
    )
    board.step("The shape of the arch")
    b, c = parabola(case, arc)
    across = Expansion.of(X) * (1 if float(points[run.nodes[-1]].x - origin.x) > 0 else -1) + origin.x
    onward = 1 if float(points[arc[-1]].x - points[arc[0]].x) > 0 else -1
    u = (across - points[arc[0]].x) * onward
    board.say("From here on, ", X, f" is measured horizontally from {run.nodes[0]}.")
    height = board.find(Name("y"), signed(b) * u.term() + signed(c) * u.term() ** 2)
    curve = replace(new_curve(run, "M", sign, Curve), run=plan, slope=None)
    for segment in segments(case, plan):
        point = across, Expansion.of(height) + points[arc[0]].y
        cut = simplest(_cuts(case, plan, segment.first, point), "M")
        find(case, cut.needs("M"))
        write_cut(segment, cut, cut.actions, {"M": curve}, sign)
    return curve


def _cuts(case: Case, plan: Run, step: int, point: tuple[Expansion, Expansion]) -> list[Cut]:
    """Halfway across one link, where a parabola is parallel to its chord."""
    start, end = plan.distances[step : step + 2]
    chord, sample = case.layout.chord(*plan.nodes[step : step + 2]), {X: float(start + end) / 2}
    way, found = Way.along(chord.dx, chord.dy), list[Cut]()
    for holding, length, out in zip(
        HOLDINGS, (Expansion.of(X) - start, -Expansion.of(X) + end), (way, -way), strict=True
    ):
        reach = Reach(Stub(*near_end(plan, step, holding), 0.5), length, point)
        found += (Cut(case, plan, holding, body, point, out, sample) for body in sides(case, reach))
    return found
