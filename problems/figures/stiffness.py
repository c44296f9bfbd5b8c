"""EI and EA: a label on each member where they differ, and notes under the figure."""

from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from analysis.scalars import Scalar
from analysis.structure import Stiffness
from problems.figures.asked import needs_stiffness
from problems.figures.drawing.geometry import DOWN
from problems.figures.drawing.labels import along_path
from problems.figures.drawing.sketch import Sketch
from problems.figures.drawing.text import Text, amount, maths, words
from problems.figures.members import MEMBER_WIDTH, draw_tick
from problems.figures.scene import Scene, is_named
from problems.figures.stiffness_terms import KINDS, term_for
from problems.notation import show


class Tag(NamedTuple):
    name: str  # EI or EA
    nodes: tuple[str, ...]
    value: float
    text: Text


@dataclass
class Stiffnesses:
    """`sentences` says the same as the tags and notes."""

    tags: list[Tag] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    factors: list[str] = field(default_factory=list)  # the parameters whose values the notes give
    sentences: list[str] = field(default_factory=list)

    def say(self, sentence: str) -> None:
        self.notes.append(words(sentence))
        self.sentences.append(f"{sentence}.")


def stiffnesses(scene: Scene) -> Stiffnesses:
    found, structure = Stiffnesses(), scene.structure
    needed = needs_stiffness(scene.variant)
    for name in KINDS:
        given: Stiffness = getattr(structure, name)
        if given != Stiffness() or (needed and (name == "EA") == (structure.kind == "truss")):
            _add(scene, found, name, given)
    if needed and structure.kind == "frame" and Stiffness() == structure.EA:
        found.say("Members do not stretch")
    if structure.approximation == "cantilever":
        found.say("All columns have the same area")
    return found


def _is_stepped(scene: Scene, found: Stiffnesses) -> bool:
    starts = (tag.nodes[0] for tag in found.tags if tag.name == "EI")
    return any(scene.is_mid_member(node) and not scene.structure.support_at(node) for node in starts)


def draw_steps(scene: Scene, found: Stiffnesses) -> None:
    """Where EI changes within a span, stiffer lengths are drawn deeper, to show where each begins."""
    tags = [tag for tag in found.tags if tag.name == "EI"]
    if _is_stepped(scene, found):
        least, sketch = min(tag.value for tag in tags), Sketch("member")
        for tag in (tag for tag in tags if tag.value > least):
            sketch.line(scene.path(*tag.nodes).points, MEMBER_WIDTH * (2.4 - 1.4 * least / tag.value))
        scene.canvas.add(sketch)


def draw_stiffness(scene: Scene, found: Stiffnesses) -> None:
    gap = 7.5 if _is_stepped(scene, found) else 5
    for name, nodes, _, text in found.tags:
        sketch = Sketch("note", {"stiffness": "-".join(nodes), "kind": name})
        sketch.labels.append(along_path(text.small, scene.path(*nodes), DOWN, gap, [*scene.points.values()]))
        for node in nodes[0], nodes[-1]:
            if not is_named(node) and scene.is_mid_member(node):
                draw_tick(scene, sketch, node)
        scene.canvas.add(sketch)


def _add(scene: Scene, found: Stiffnesses, name: str, given: Stiffness) -> None:
    stretches = _stretches(scene, name, given)
    values = {show(value): value for _, value in stretches if value is not None}
    rigid = any(value is None for _, value in stretches)
    unit = scene.unit(KINDS[name])
    terms = {shown: term for shown, value in values.items() if (term := term_for(scene.variant, name, value))}
    multiples = {shown: term.text for shown, term in terms.items()}
    said = {shown: multiples.get(shown) or f"{name} = {show(value, unit)}" for shown, value in values.items()}
    factors = [factor for term in terms.values() for factor in term.factors]
    _add_factors(scene, found, factors)
    if len(values) == 1 and not rigid:
        [(shown, value)] = values.items()
        note = (
            maths(multiples[shown]) + " constant" if multiples else maths(f"{name} = ") + amount(value, unit)
        )
        if not factors or multiples[shown] not in (name, *factors):
            found.notes.append(
                note if multiples.get(shown, name) == name else maths(said[shown]) + " throughout"
            )
        found.sentences.append(f"Every member has {'the same ' * bool(multiples)}{said[shown]}.")
        return
    # Bars are too many to label each, so there the default goes in a note.
    usual = show(given.default) if given.default is not None and scene.structure.kind == "truss" else None
    tags = {shown: maths(text) for shown, text in multiples.items()}
    numbers = [shown for shown in values if shown not in {*multiples, usual}]
    for index, shown in enumerate(numbers, 1):
        tags[shown] = maths(f"{name}{index}" if len(values) > 1 else name)
        found.notes.append(tags[shown] + " = " + amount(values[shown], unit))
    if usual in values:
        other = tags.get(usual) or maths(f"{name} = ") + amount(values[usual], unit)
        found.notes.append(other + " for the other bars")
    for nodes, value in stretches:
        if value is not None:
            where = f"From {scene.spoken(nodes[0])} to {scene.spoken(nodes[-1])}"
            found.sentences.append(f"{where} the stiffness is {said[show(value)]}.")
            if show(value) != usual:
                found.tags.append(Tag(name, nodes, float(value), tags[show(value)]))
    if rigid:
        found.say("Other members do not stretch")


def _add_factors(scene: Scene, found: Stiffnesses, factors: list[str]) -> None:
    """A line such as E = 200 GPa, I = 8000 cm⁴, of those that have not been given yet."""
    new = [factor for factor in dict.fromkeys(factors) if factor not in found.factors]
    found.factors += new
    for start in range(0, len(new), 3):
        line = Text(())
        for factor in new[start : start + 3]:
            line += words(",\xa0 " * bool(line.spans)) + maths(f"{factor} = ")
            line += scene.variant.parameter_text(factor)
        found.notes.append(line)
        found.sentences.append(f"{line.plain}.")


def _stretches(scene: Scene, name: str, given: Stiffness) -> list[tuple[tuple[str, ...], Scalar | None]]:
    """Each span or part of a span with one stiffness, which is None where it does not stretch."""
    layout, default = scene.layout, given.default
    if default is None and (name == "EI" or scene.structure.kind == "truss"):
        default = 1
    values = {link: run.value for run in given.runs for link, _ in layout.run(*run.run).steps}
    stretches = []
    for line in scene.lines:
        if name == "EI" and scene.is_bar(line.steps[0][0]):
            continue
        links, span = [], 0
        for index, (link, _) in enumerate(line.steps):
            node = line.nodes[index]
            span += not scene.is_mid_member(node) or scene.structure.support_at(node) is not None
            links.append((span, values.get(link, default), index))
        for (_, value), group in groupby(links, lambda item: item[:2]):
            indices = [index for _, _, index in group]
            stretches.append((line.nodes[indices[0] : indices[-1] + 2], value))
    return stretches
