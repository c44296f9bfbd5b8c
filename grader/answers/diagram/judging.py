"""A drawing's marks and notes, against one key."""

from dataclasses import replace

from analysis.functions.outline import Outline
from analysis.functions.piecewise import Piecewise
from grader.answers.diagram.comparing import Comparison
from grader.answers.diagram.drawing import Drawing
from grader.answers.diagram.features import Features
from grader.answers.diagram.notes import faults_in, notes_of
from grader.answers.diagram.ordinates import Fault
from grader.answers.diagram.reading import nearness, run_of
from grader.answers.diagram.setting import Setting
from grader.results import CORRECT, Judgement, Verdict
from grader.tolerance import Tolerance
from problems.parts import Part
from problems.variant import Variant

_MOSTLY = 0.7  # of the ordinates: a drawing that has this many right when turned over is on the wrong side


class Marked:
    def __init__(self, drawing: Drawing, key: Outline, variant: Variant, part: Part) -> None:
        self.features, self.comparison = Features.of(variant, part), _comparison(drawing, key, variant, part)
        self.stretches = [self.comparison.stretch(span.start, span.end) for span in self.features.spans]
        self.hits = self.features.hits(self.stretches)
        self.share_of_values = self.features.share_of_values(self.hits)


def is_right(drawing: Drawing, key: Piecewise, variant: Variant, part: Part) -> bool:
    """As `judge` finds it, but it stops at the first wrong end."""
    features, comparison = Features.of(variant, part), _comparison(drawing, Outline(key), variant, part)
    stretches = []
    for span in features.spans:
        stretches.append(comparison.stretch(span.start, span.end))
        if not all(stretches[-1].ends):
            return False
    return all(features.hits(stretches))


def judge(drawing: Drawing, key: Piecewise, variant: Variant, part: Part) -> Judgement:
    outline = Outline(key)
    marked = Marked(drawing, outline, variant, part)
    if all(marked.hits):
        return CORRECT
    setting, hits = Setting(variant, part), marked.hits
    zero = drawing.largest() <= marked.comparison.values.floor
    if zero:  # it earns nothing unless it is right
        hits = (False,) * len(hits)
    if zero and drawing.segments and marked.comparison.values.floor < key.largest_magnitude():
        faults = [Fault(0, setting.length, "all-zero")]
    elif _is_flipped(marked, flipped := Marked(drawing.flipped(), outline, variant, part)):
        # Its curvature goes unremarked, since someone who turns the values over may or may not turn that.
        others = faults_in(flipped.comparison, flipped.stretches, setting)
        faults = [Fault(0, setting.length, "flipped"), *(each for each in others if each.rule != "curvature")]
    else:
        faults = faults_in(marked.comparison, marked.stretches, setting)
    verdict, feedback = (Verdict.PARTIAL, "Some of this") if any(hits) else (Verdict.WRONG, "This")
    return Judgement(
        verdict,
        marked.features.score(hits),
        f"{feedback} diagram is not right.",
        pieces=hits,
        notes=notes_of(faults, drawing, setting),
        weights=marked.features.weights,
    )


def _comparison(drawing: Drawing, key: Outline, variant: Variant, part: Part) -> Comparison:
    values = Tolerance.of(variant, part)
    return Comparison(drawing, key, values, replace(nearness(run_of(variant, part)), share=values.share))


def _is_flipped(marked: Marked, flipped: Marked) -> bool:
    """Turning it over must put right more than one value, unless it puts all of them right."""
    gained = sum(after and not before for before, after in zip(marked.hits, flipped.hits, strict=True))
    enough = flipped.share_of_values > 1 - 1e-9 or (flipped.share_of_values >= _MOSTLY and gained > 2)
    return enough and flipped.share_of_values > marked.share_of_values
