"""A sketch of the deflected shape."""

import json
from dataclasses import replace
from typing import Any, ClassVar

import numpy as np

from analysis.shapes import Curve, Sketch
from grader.answers.drawn import DrawnAnswer
from grader.answers.shape.cases import standards
from grader.answers.shape.features import Feature, Standard
from grader.answers.shape.reading import EXAMPLE, read_sketch
from grader.answers.shape.rules import RULES
from grader.results import CORRECT, Judgement, Note, Verdict
from problems.parts import Part
from problems.quantities.shape import Shape, Sketched, spoken
from problems.variant import Variant

FEW_STRETCHES = 2
_MOST_NOTES = 8


class ShapeAnswer(DrawnAnswer):
    widget = "shape"
    example = EXAMPLE
    rules: ClassVar = {slug: rule.title for slug, rule in RULES.items()}
    hint = "Only the form is marked, not how far anything moves."

    def counts_once(self, variant: Variant, part: Part) -> bool:
        """So few stretches have so few likely sketches that trying them all would pass."""
        return len(shape_of(part).outline(variant).links) <= FEW_STRETCHES

    def read_drawing(self, data: Any, variant: Variant, part: Part) -> Sketched:
        outline = shape_of(part).outline(variant)
        return Sketched(read_sketch(data, outline), outline, variant)

    def mark(self, value: Sketched, key: Any, variant: Variant, part: Part) -> Judgement:
        """On the variant that was sketched, whatever the trial: see `cases`."""
        judged = (_judge(value, standard) for standard in standards(value.variant, shape_of(part)))
        return max(judged, key=lambda judgement: judgement.score)

    def right(self, variant: Variant, part: Part) -> str:
        return json.dumps(variant.answer(part).to_json())

    def wrong(self, variant: Variant, part: Part) -> str:
        key: Sketched = variant.answer(part)
        bend = 0 if _bends(standards(variant, shape_of(part))[0]) else 1
        sketch = Sketch((Curve((bend,)),) * len(key.sketch.curves))
        return json.dumps(replace(key, sketch=sketch).to_json())


def shape_of(part: Part) -> Shape:
    assert isinstance(part.quantity, Shape)
    return part.quantity


def _bends(standard: Standard) -> bool:
    return any(lobe.sign for span in standard.spans for lobe in span.lobes)


def _judge(drawn: Sketched, standard: Standard) -> Judgement:
    features = standard.features(drawn.sketch)
    if all(feature.earned == 1 for feature in features):
        return CORRECT
    faults = [feature for feature in features if feature.rule]
    if sum(fault.curved for fault in faults) > 1 and standard.is_reversed(drawn.sketch):
        faults = [replace(faults[0], rule="shape-reversed"), *(f for f in faults if isinstance(f.place, str))]
    by_text: dict[str, Note] = {}  # two lengths of one stretch may break the same rule
    for note in (_note(fault, drawn) for fault in faults):
        by_text.setdefault(note.text, note)
    notes = tuple(by_text.values())[:_MOST_NOTES]
    # What is straight, or has no kink, is so in an untouched sketch too: alone it earns nothing.
    if _bends(standard):
        earns = any(feature.earned for feature in features if feature.curved)
    else:
        earns = bool(drawn.sketch.kinks)
    score = earns * sum(f.weight * f.earned for f in features) / sum(f.weight for f in features)
    if score:
        return Judgement(Verdict.PARTIAL, float(score), "Some of this shape is right.", notes=notes)
    return Judgement(Verdict.WRONG, 0, "This is not the deflected shape.", notes=notes)


def _note(fault: Feature, drawn: Sketched) -> Note:
    where: dict[str, Any]
    if isinstance(fault.place, str):
        where, place = {"node": str(fault.place)}, f"at {spoken(drawn.variant, fault.place)}"
    else:
        line, share = drawn.outline.lines[fault.place[0]], fault.place[1]
        after = int(np.searchsorted(drawn.outline.shares(line)[1:-1], share)) + 1
        start, end = (spoken(drawn.variant, node) for node in line.nodes[after - 1 : after + 1])
        where, place = {"along": line.name, "at": round(share, 4)}, f"between {start} and {end}"
    return Note(RULES[fault.rule].note.format(place=place), fault.rule, where)
