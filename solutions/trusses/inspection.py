"""What can be seen at a joint with no arithmetic: zero-force bars, and bars that carry equal forces."""

from collections.abc import Collection, Iterator, Sequence
from itertools import permutations

from problems.quantities.wording import listed
from solutions.maths import ZERO, Name
from solutions.statics import Action
from solutions.trusses.equations import is_idle
from solutions.trusses.stages import Equal, Idle, Joint, found_by
from solutions.trusses.truss import Truss, in_line


def idle_bars(truss: Truss) -> list[Idle]:
    """A bar is idle if all else at one of its joints lies on one other line. Each may uncover more."""
    idle, seen = {name for name in truss.known if is_idle(name)}, list[Idle]()
    while True:
        count = len(seen)
        for node, body in truss.joints.items():
            forces = _acting(truss, node, idle)
            alone = tuple(
                name
                for name, bar in truss.held(body).items()
                if name in truss.bars and name.value is None and bar in forces and _stands_alone(bar, forces)
            )
            if alone:
                seen.append(Idle(alone, frozenset(idle.intersection(truss.held(body))), node))
                idle.update(alone)
        if len(seen) == count:
            return seen


def equal_bars(truss: Truss, idle: Sequence[Idle]) -> Iterator[Equal]:
    """Two forces on one line balance each other if all else at their joint lies on one other line."""
    absent = found_by(idle) | {name for name in truss.known if is_idle(name)}
    for node, body in truss.joints.items():
        forces, gone = _acting(truss, node, absent), frozenset(absent.intersection(truss.held(body)))
        for bar, other in permutations(forces, 2):
            rest = [force for force in forces if force is not other]
            name, twin = bar.size, other.size
            if name in truss.bars and in_line(bar, other) and _stands_alone(bar, rest):
                assert isinstance(name, Name)
                if isinstance(twin, Name) and twin in truss.bars:
                    yield Equal((name,), gone | {twin}, node, twin)
                elif other in truss.loads(body):
                    yield Equal((name,), gone, node, None)


def say_idle(truss: Truss, stages: Sequence[Idle]) -> None:
    """Joints at which the reason is the same share one sentence."""
    board, waiting = truss.board, list(stages)
    while waiting:
        ready = [stage for stage in waiting if all(name.value is not None for name in stage.needs)]
        reason = _why_idle(truss, ready[0])
        group = [stage for stage in ready if _why_idle(truss, stage) == reason]
        gone = [name for name in truss.bars if any(name in stage.needs for stage in group)]
        leaving = f"Leave out {truss.named(gone)}. " if gone else ""
        board.say(f"{leaving}At {listed([stage.node for stage in group])}, {reason}")
        board.show(*(board.settle(name, ZERO) for stage in group for name in stage.finds), ZERO)
        for stage in group:
            _note_as_used(truss, stage)
        waiting = [stage for stage in waiting if stage not in group]


def why_equal(truss: Truss, stage: Equal) -> str:
    forces = _acting(truss, stage.node, {name for name in stage.needs if name is not stage.twin})
    pair = (
        truss.named([*stage.finds, stage.twin]) if stage.twin else f"{truss.named(stage.finds)} and the load"
    )
    rest = "nothing else carries force" if len(forces) == 2 else "all else acts along one other line"
    return f"At {stage.node}, {pair} are in line and {rest}, so the two balance."


def find_equal(truss: Truss, stage: Equal, lead: str = "") -> None:
    [name], body = stage.finds, truss.joints[stage.node]
    _note_as_used(truss, stage)
    if stage.twin:
        truss.board.find(name, stage.twin, lead=lead)
        return
    bar = truss.held(body)[name]
    [load] = [load for load in truss.loads(body) if in_line(bar, load)]
    assert bar.way
    assert load.way
    truss.board.find(name, -bar.way.on(load.way) * load.size, lead=lead)


def _note_as_used(truss: Truss, stage: Joint) -> None:
    """What was seen at a joint is one of its equations, and so is no check."""
    options = truss.options(truss.joints[stage.node])
    truss.case.written += [option for option in options if option.weights.keys() & set(stage.finds)]


def _acting(truss: Truss, node: str, absent: Collection[Name]) -> list[Action]:
    body = truss.joints[node]
    held = [action for name, action in truss.held(body).items() if name not in absent]
    return [action for action in (*held, *truss.loads(body)) if action.way]


def _stands_alone(bar: Action, forces: Sequence[Action]) -> bool:
    others = [force for force in forces if force is not bar]
    return not others or (in_line(*others) and not in_line(bar, *others))


def _why_idle(truss: Truss, stage: Idle) -> str:
    others = [force for force in _acting(truss, stage.node, stage.needs) if force.size not in stage.finds]
    if len(stage.finds) > 1:
        return "two bars meet at an angle and nothing else acts, so neither could balance the other."
    if not others:
        return "one bar is left, with nothing to balance it."
    if all(force.size in truss.bars for force in others):
        return (
            "there is no load and the other bars are in line, so nothing could balance a force across them."
        )
    outside = (
        "load" if any(force in truss.loads(truss.joints[stage.node]) for force in others) else "reaction"
    )
    return f"everything but one bar acts along the line of the {outside}, so nothing could balance that bar."
