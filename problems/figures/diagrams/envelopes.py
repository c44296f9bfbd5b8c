"""The greatest and the least value that a train can cause at each section."""

from contextlib import suppress

import numpy as np

from analysis.errors import StructureError
from problems.figures.diagrams.conventions import Conventions
from problems.figures.diagrams.curves import Curve, Ordinate
from problems.figures.diagrams.internal_forces import FORCES, LIGHT, draw_positive_face
from problems.figures.diagrams.lettering import Measure, finished, prose
from problems.figures.diagrams.plotting import Plot, member_scale, place_words
from problems.figures.drawing.labels import Label
from problems.figures.drawing.svg import Figure
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene
from problems.quantities import Moving
from problems.variant import Variant

_SAMPLES = 40
_WORDS = {1: "max", -1: "min"}


def draw_envelope(variant: Variant, moving: Moving, over: str, conventions: Conventions) -> Figure:
    scene, function = Scene(variant), moving.over_sections(variant)
    assert function
    run, measure = function.line(variant), Measure.of(scene, moving.kind, over)
    path, name = scene.trace(run), function.name
    side = conventions.positive_side(name) if name in FORCES else 1j
    # The tension side follows the run; every other function keeps positive values above a level one.
    side *= function.sign if name == "M" else -1 if path.tangent(0).real < 0 else 1
    curves = {sign: _curve(variant, moving, sign) for sign in _WORDS}
    scale = member_scale(scene, list(curves.values()))
    plots = {sign: Plot(scene, curve, path, side, scale, measure) for sign, curve in curves.items()}
    for plot in plots.values():
        plot.draw_lobes(signs=False)
    draw_members(scene, LIGHT)
    draw_joints(scene)
    if name == "M" and scene.structure.kind != "beam" and function.sign > 0:
        draw_positive_face(plots[1])
    naming = function.naming(variant)
    title = f"Envelope of the {naming.description}{function.scope_words(variant)}{moving.under(variant)}"
    note = f"Extremes at each section; {naming.sense.words}"
    sentences = [f"{title}{measure.spoken}.", f"{note}."]
    labelled: list[Label] = []
    for sign, plot in plots.items():
        with suppress(StructureError):  # an extreme that is not asked may have no closed form
            envelope = moving.envelope(variant, sign)
            x, value = envelope.where_greatest().at, sign * envelope.maximum()
            plot.draw_ordinates([Ordinate(x, x, value, is_placed=True)], labelled, f"{_WORDS[sign]} ")
            where = f", at {place_words(scene, run, x)}" if float(value) else ""
            sentences.append(f"The {_WORDS[sign]}imum is {measure.words(value, bare=True)}{where}.")
    draw_names(scene)
    return finished(scene, title, prose(title, measure.bracketed), prose(note), sentences)


def _curve(variant: Variant, moving: Moving, sign: int) -> Curve:
    """Through the true extreme, which seldom falls on a sample."""
    envelope = moving.envelope(variant.numeric, sign)
    xs, values = envelope.sample(_SAMPLES)
    x = float(envelope.where_greatest().at)
    if np.abs(xs - x).min() > 1e-6 * xs[-1]:
        index = np.searchsorted(xs, x)
        xs, values = np.insert(xs, index, x), np.insert(values, index, envelope.maximum())
    values = np.where(np.abs(values) > 1e-9 * np.abs(values).max(), sign * values, 0)
    return Curve(envelope.sections, xs, values)
