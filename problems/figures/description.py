"""A figure in words, complete enough to solve the problem from."""

from analysis.runs import Run
from problems.figures.loads import describe_loads
from problems.figures.loads.trains import describe_trains
from problems.figures.scene import Scene, is_named
from problems.figures.sections import describe_sections
from problems.figures.supports import describe_support

_OPENINGS = {
    "beam": "A horizontal beam, with x to the right.",
    "truss": "A plane truss of pin-ended bars, with x to the right and y up.",
    "frame": "A plane frame, with x to the right and y up. Its joints are rigid unless said otherwise.",
}
_ACTIONS = {"moment": "moment", "shear": "shear", "axial": "axial force"}


def describe_structure(scene: Scene, notes: list[str]) -> str:
    return " ".join(
        [
            _OPENINGS[scene.structure.kind],
            *_geometry(scene),
            *_joints(scene),
            *(describe_support(scene, support) for support in scene.structure.supports),
            *describe_loads(scene),
            *describe_trains(scene),
            *notes,
            *describe_sections(scene),
        ]
    )


def _geometry(scene: Scene) -> list[str]:
    named = [f"{node} at {scene.coordinates(node)}" for node in scene.points if is_named(node)]
    sentences = [f"Points: {'; '.join(named)}."] if named else []
    for noun in "Members", "Pin-ended bars", "Arcs":
        if lines := [line for line in scene.lines if _noun(scene, line) == noun]:
            sentences.append(f"{noun}: {'; '.join(_chain(scene, line, noun) for line in lines)}.")
    return sentences


def _noun(scene: Scene, line: Run) -> str:
    return "Arcs" if line.curved else "Pin-ended bars" if scene.is_bar(line.steps[0][0]) else "Members"


def _chain(scene: Scene, line: Run, noun: str) -> str:
    first, *inner, last = line.nodes
    joints = [node for node in inner if noun != "Members" or not scene.is_mid_member(node)]
    return " to ".join(scene.spoken(node) for node in (first, *joints, last))


def _joints(scene: Scene) -> list[str]:
    sentences = [f"There is a hinge at {scene.spoken(node)}." for node in scene.structure.hinges]
    for release in scene.structure.releases:
        freed = " and no ".join(words for action, words in _ACTIONS.items() if action in release.frees)
        member = f"the member toward {scene.spoken(release.toward)}"
        sentences.append(f"At {scene.spoken(release.node)} the end of {member} carries no {freed}.")
    return sentences
