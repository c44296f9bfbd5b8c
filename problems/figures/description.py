"""A figure in words, complete enough to solve the problem from."""

from problems.figures.loads import describe_loads
from problems.figures.scene import Scene, is_named
from problems.figures.sections import describe_sections
from problems.figures.stiffness import stiffnesses
from problems.figures.supports import describe_support

_OPENINGS = {
    "beam": "A horizontal beam, with x to the right.",
    "truss": "A plane truss of pin-ended bars, with x to the right and y up.",
    "frame": "A plane frame, with x to the right and y up. Its joints are rigid unless said otherwise.",
}
_ACTIONS = {"moment": "moment", "shear": "shear", "axial": "axial force"}


def describe_structure(scene: Scene) -> str:
    return " ".join(
        [
            _OPENINGS[scene.structure.kind],
            *_geometry(scene),
            *_joints(scene),
            *(describe_support(scene, support) for support in scene.structure.supports),
            *describe_loads(scene),
            *stiffnesses(scene).sentences,
            *describe_sections(scene),
        ]
    )


def _geometry(scene: Scene) -> list[str]:
    named = [f"{node} at {scene.coordinates(node)}" for node in scene.points if is_named(node)]
    sentences = [f"Points: {'; '.join(named)}."] if named else []
    for noun, bars in ("Members", False), ("Pin-ended bars", True):
        runs = [line.nodes for line in scene.lines if scene.is_bar(line.steps[0][0]) == bars]
        if runs:
            sentences.append(f"{noun}: {'; '.join(_chain(scene, nodes, bars) for nodes in runs)}.")
    return sentences


def _chain(scene: Scene, nodes: tuple[str, ...], bars: bool) -> str:
    joints = [node for node in nodes[1:-1] if bars or not scene.is_mid_member(node)]
    return " to ".join(scene.spoken(node) for node in (nodes[0], *joints, nodes[-1]))


def _joints(scene: Scene) -> list[str]:
    sentences = [f"There is a hinge at {scene.spoken(node)}." for node in scene.structure.hinges]
    for release in scene.structure.releases:
        freed = " and no ".join(words for action, words in _ACTIONS.items() if action in release.frees)
        member = f"the member toward {scene.spoken(release.toward)}"
        sentences.append(f"At {scene.spoken(release.node)} the end of {member} carries no {freed}.")
    return sentences
