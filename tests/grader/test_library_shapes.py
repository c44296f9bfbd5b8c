"""The shape of every beam and frame of the library, right and with one fault planted.

The sketch is made here from the curvature of the displacements, and not from M as the marker's is.
"""

import json
from itertools import pairwise

import numpy as np
import pytest

from grader.marking import mark
from problems.quantities.shape import bend_words
from tests.grader.sketches import library_shapes

STEPS = 100  # for each stretch between nodes
PLAIN = 0.25  # of the largest moment: beyond any doubt


@pytest.fixture(scope="module")
def shapes():
    found = library_shapes()
    assert len(found) > 100
    return found


class Drawn:
    def __init__(self, variant):
        self.variant, solution = variant, variant.numeric.solution
        self.outline = variant.parts[0].quantity.outline(variant)
        self.key = variant.answer(variant.parts[0]).to_json()
        self.signs, self.sizes = {}, {}
        for line in self.outline.lines:
            for run in (self.outline.layout.run(*pair) for pair in pairwise(line.nodes)):
                xs = np.linspace(1e-9, 1 - 1e-9, STEPS + 1) * run.length
                turning = np.diff(solution.function("rz", run).sample(xs))
                bent = np.abs(turning).max() > 1e-9 * solution.scales.rotation
                self.signs[line, run] = np.where(turning < 0, -1, 1) * bent
                moments = solution.function("M", run).sample((xs[1:] + xs[:-1]) / 2)
                self.sizes[line, run] = np.abs(moments) / solution.scales.moment

    def marked(self, signs=None, **changed):
        curves = []
        for (line, run), bends in (self.signs | (signs or {})).items():
            changes = np.flatnonzero(np.diff(bends)) + 1
            words = [bend_words(self.outline, line)[bend] for bend in bends[[0, *changes]]]
            curves.append({"along": run.name, "bends": words, "changes": (changes / STEPS).tolist()})
        return mark(self.variant, {"shape": json.dumps(self.key | {"curves": curves} | changed)}).parts[
            "shape"
        ]

    def curvature_faults(self):
        """Each plain length of one curvature reversed or straightened, and each straight stretch bent."""
        for (line, run), signs in self.signs.items():
            for part in np.split(np.arange(STEPS), np.flatnonzero(np.diff(signs)) + 1):
                sign, length = signs[part[0]], len(part) / STEPS * run.length
                span = next(span for span in self.outline.spans(line) if run.steps[0] in span.steps)
                plain = self.sizes[line, run][part].min() > PLAIN or (
                    self.sizes[line, run][part].max() > PLAIN and (len(run.steps) == len(span.steps))
                )
                if (plain or not sign) and length > 0.15 * span.length:
                    for instead in {-1, 0, 1} - {sign}:
                        yield line, run, np.where(np.isin(np.arange(STEPS), part), instead, signs)


def has_free_ratio(variant):
    """With two loads in symbols, a fault at the examples may be right at other sizes."""
    return len(variant.problem.symbols) > 2


def test_the_right_sketch_gets_full_marks_and_a_straight_one_none(shapes):
    for name, variant in shapes.items():
        drawn = Drawn(variant)
        assert drawn.marked().verdict == "correct", name
        if any(signs.any() for signs in drawn.signs.values()):
            assert drawn.marked({key: 0 * signs for key, signs in drawn.signs.items()}).score == 0, name


def test_each_wrong_curvature_loses_marks_with_a_note_on_its_span(shapes):
    planted = 0
    for name, variant in shapes.items():
        drawn = Drawn(variant)
        for line, run, signs in () if has_free_ratio(variant) else drawn.curvature_faults():
            result, planted = drawn.marked({(line, run): signs}), planted + 1
            assert result.score < 1, (name, run.name)
            low, high = (line.distance_to(node) / line.length for node in run.nodes)
            places = [note.where.get("at") for note in result.hint.notes if note.where["along"] == line.name]
            assert any(low - 0.01 <= at <= high + 0.01 for at in places), (name, run.name)
    assert planted > 300


def test_each_wrong_kink_and_sway_loses_marks_with_a_note_at_its_node(shapes):
    rules = []
    for name, variant in shapes.items():
        drawn, structure = Drawn(variant), variant.structure
        deflection = variant.parts[0].quantity.deflection(variant)
        faults = []
        for node in drawn.outline.nodes:
            members = len(drawn.outline.ends_at(node))
            if node in structure.hinges and members > 1 and deflection.kink(node) > PLAIN:
                faults.append((node, {"kinks": [other for other in drawn.key["kinks"] if other != node]}))
            elif node not in structure.hinges and not structure.releases and members > 1:
                faults.append((node, {"kinks": [*drawn.key["kinks"], node]}))
        if abs(deflection.sway) > PLAIN:
            faults.append((drawn.outline.sway_node, {"sway": "left" if deflection.sway > 0 else "right"}))
        for node, fault in () if has_free_ratio(variant) else faults:
            result = drawn.marked(**fault)
            assert 0 < result.score < 1, (name, fault)
            assert [note.where for note in result.hint.notes] == [{"node": node}], (name, fault)
            rules.append(result.hint.notes[0].rule)
    assert set(rules) == {"shape-kink-missing", "shape-kink-extra", "shape-kink-corner", "shape-sway"}
