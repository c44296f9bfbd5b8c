"""The notes on a diagram that is not right: few, each at its place, and each naming a rule."""

from collections.abc import Iterator

from grader.answers.diagram.comparing import Comparison, Stretch
from grader.answers.diagram.drawing import Drawing
from grader.answers.diagram.ordinates import Fault, Ordinates
from grader.answers.diagram.rules import RULES
from grader.answers.diagram.setting import Setting
from grader.results import Note

MAX_NOTES = 5
_SPREADS = " The values after it are off too, so put this right first."


def faults_in(comparison: Comparison, stretches: list[Stretch], setting: Setting) -> list[Fault]:
    of_values = list(Ordinates(comparison, stretches, setting).faults())
    faults = list(of_values)
    for stretch in stretches:
        # A wrong value that has its own note may tilt a straight line, or level it.
        noted = any(stretch.start <= fault.start <= stretch.end for fault in of_values)
        tilted = noted and not all(stretch.ends) and comparison.key.degree(stretch.start, stretch.end) < 2
        faults += [*_of_shape(stretch, tilted), *_of_peaks(stretch)]
    return _joined(faults)


def notes_of(faults: list[Fault], drawing: Drawing, setting: Setting) -> tuple[Note, ...]:
    def note(fault: Fault) -> Note:
        texts = RULES[fault.rule].texts
        text = f"{setting.words(fault.start, fault.end)}, {texts.get(setting.subject) or texts['']}"
        where = {"from": drawing.share(fault.start), "to": drawing.share(fault.end)}
        return Note(text + _SPREADS * fault.spreads, fault.rule, where)

    return tuple(map(note, faults[:MAX_NOTES]))


def _of_shape(stretch: Stretch, tilted: bool) -> Iterator[Fault]:
    yield from (Fault(start, end, "undrawn") for start, end in stretch.gaps)
    for segment in dict.fromkeys((*stretch.wrong_degree, *stretch.wrong_curvature)):
        rule = "degree" if segment in stretch.wrong_degree else "curvature"
        if not (tilted and segment.degree == 1):
            yield Fault(max(segment.start.x, stretch.start), min(segment.end.x, stretch.end), rule)


def _of_peaks(stretch: Stretch) -> Iterator[Fault]:
    """None where a wrong shape or a wrong value explains them. A note never points at the true peak."""
    wrong = [each for each in stretch.ordinates if not each.right and not stretch.is_peak(each.x)]
    if wrong or not all(stretch.ends) or stretch.gaps or stretch.wrong_curvature:
        return
    for turn in stretch.turns:
        if not turn.place:
            yield Fault(stretch.start, stretch.end, "peak-place" if turn.drawn else "missed-peak")
        elif turn.drawn and not turn.value:
            yield Fault(turn.drawn.x, turn.drawn.x, "peak-value")
    tried = [turn.drawn for turn in stretch.turns]
    yield from (Fault(peak.x, peak.x, "false-peak") for peak in stretch.false_peaks if peak not in tried)


def _joined(faults: list[Fault]) -> list[Fault]:
    """In order. Stretches that touch and break one rule are one."""
    joined: list[Fault] = []
    for fault in sorted(faults, key=lambda each: (each.rule, each.start)):
        if joined and joined[-1].rule == fault.rule and fault.start <= joined[-1].end:
            joined[-1] = joined[-1]._replace(end=max(fault.end, joined[-1].end))
        else:
            joined.append(fault)
    return sorted(joined)
