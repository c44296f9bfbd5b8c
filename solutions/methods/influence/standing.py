"""What the structure's own loads add to a moving load's effect."""

from dataclasses import replace

from analysis.influence import SectionEffect
from analysis.structure import Direction, DistributedLoad, Linear, Load, PointForce
from problems.figures.diagrams.curves import node_at
from solutions.board import Board
from solutions.maths import ZERO, Name, Term, signed, total
from solutions.methods.influence.deck import Deck
from solutions.methods.influence.effects import Subject
from solutions.methods.influence.lines import Line
from solutions.statics import Case, find
from solutions.trusses import find_bars


def downward(load: Load) -> float:
    """1 or −1 for a load whose direction is straight down or up, and 0 for any other."""
    way = getattr(load, "direction", None)
    return -float(way.y) if isinstance(way, Direction) and not float(way.x) else 0


def reads_off(deck: Deck, subject: Subject, load: Load) -> bool:
    """Whether the influence line gives the load's share: it is upright, uniform, and on the deck."""
    if isinstance(load, PointForce):
        effect = subject.effect
        at_section = isinstance(effect, SectionEffect) and node_at(effect.run, effect.distance) == load.node
        jumps = at_section and subject.letters != "M" and deck.board.structure.kind != "truss"
        return bool(downward(load)) and load.node in deck.nodes and not jumps
    if not isinstance(load, DistributedLoad) or not isinstance(q := load.intensity, Linear):
        return False
    on_deck = set(deck.board.layout.run(*load.run).steps) <= {
        (k, w) for k, _ in deck.run.steps for w in (0, 1)
    }
    return bool(downward(load)) and q.start == q.end and on_deck and not (load.projected and deck.way.y)


def standing_share(board: Board, line: Line) -> Term:
    """In a step of its own, if there are such loads."""
    subject, loads = line.subject, board.structure.loads
    if not loads:
        return ZERO
    name = replace(subject.label, subscript=f"{subject.label.subscript},dead".lstrip(","))
    title = f"The {subject.noun} under the permanent loads"
    if all(reads_off(line.deck, subject, load) for load in loads):
        why = "A force gives its size times its ordinate, and a uniform load its intensity times the area"
        rule = f"{why} under it. Area below the axis is negative."
        board.step(title, rule if board.is_new(rule) else "Read them off the line, as before.")
        return board.find(name, total([_share(board, line, load) for load in loads]))
    case = Case.own(board)
    if (bar := subject.bar(case)) is not None:
        find_bars(case, [bar])
    cut = subject.cut(case)
    find(case, case.missing(subject.term(case, cut)))
    board.step(title, "These loads do not move, so statics gives their share.")
    if cut:
        cut.draw(subject.letters)
    return board.find(name, subject.term(case, cut))


def _share(board: Board, line: Line, load: Load) -> Term:
    sense, nodes = round(downward(load)), line.deck.nodes
    if isinstance(load, PointForce):
        return signed(sense * load.force) * signed(line.at(nodes[load.node]))
    assert isinstance(load, DistributedLoad)
    assert isinstance(load.intensity, Linear)
    ends = load.run[0], load.run[-1]
    area = line.area(*sorted((nodes[node] for node in ends), key=float))
    name = Name("Ω", "".join(node.lstrip("_") for node in ends))
    known: dict[tuple[str, str], Name] = board.kept((_share, line), dict)
    if ends not in known:
        known[ends] = board.find(name, area)
    return signed(sense * load.intensity.start) * known[ends]
