"""The step in which the redundants are chosen."""

from problems.quantities.wording import listed
from solutions.asked.counting import count
from solutions.board import Board, in_a_list
from solutions.energy.cases import Released
from solutions.energy.choosing import choose_redundants
from solutions.energy.redundants import Kink, Prop, Redundant, Tie, idle_props, props, shares_a_push
from solutions.maths import EA, ZERO, Name
from solutions.statics import Case

_MOTIONS = {"Rx": "slide sideways", "Ry": "move up and down", "Rm": "turn", "R": "move along its reaction"}


def release(board: Board) -> dict[Redundant, Name]:
    """Count the redundants and show the structure without them. Their names are the shared statics'."""
    count(board)
    own, redundants = Case.own(board), choose_redundants(board)
    names = {redundant: redundant.name(own) for redundant in redundants}
    board.step("The released structure")
    if idle_props(board, redundants):
        board.say(
            f"No load pushes along the beam, so its horizontal reactions are zero. "
            f"The degree that is left is {len(names)}."
        )
        for prop in props(board.structure):
            if prop.component == "Rx":
                board.settle(prop.name(own), ZERO)
    if shares_a_push(board):
        board.say(
            "The beam’s supports share the push along it by how it stretches. Any uniform ", EA, " will do."
        )
    board.say(
        "Take ",
        in_a_list(names.values()),
        f" as the redundant{'s' * (len(names) > 1)}: {releases_in_words(board, redundants)}. ",
        "What is left is stable, and statics can solve it.",
    )
    if kinks := [name for redundant, name in names.items() if isinstance(redundant, Kink)]:
        board.say(
            "At a hinge, ",
            in_a_list(kinks, "or"),
            " acts clockwise on the member, and the other way on the joint.",
        )
    cut = [name.subscript for redundant, name in names.items() if isinstance(redundant, Tie)]
    caption = f"The released structure, with {listed(cut)} cut" if cut else "The released structure"
    Released(board, board.structure, redundants, board.structure.loads).draw_supported(caption)
    return names


def releases_in_words(board: Board, redundants: list[Redundant]) -> str:
    gone = [*redundants, *idle_props(board, redundants)]
    removed, freed = [], dict[str, list[str]]()
    for node in dict.fromkeys(each.node for each in redundants if isinstance(each, Prop)):
        held = [prop for prop in props(board.structure) if prop.node == node]
        if all(prop in gone for prop in held):
            removed.append(node.lstrip("_"))
        else:
            motions = [_MOTIONS[prop.component] for prop in held if prop in redundants]
            freed.setdefault(listed(motions), []).append(node.lstrip("_"))
    said = [f"let {listed(nodes)} {motions}" for motions, nodes in freed.items()]
    hinges = [*dict.fromkeys(each.node.lstrip("_") for each in redundants if isinstance(each, Kink))]
    bars = [each.name(Case.own(board)).subscript for each in redundants if isinstance(each, Tie)]
    for verb, noun, which in (("remove the", "support", removed), ("cut the", "bar", bars)):
        if which:
            said.append(f"{verb} {noun}{'s' * (len(which) > 1)} {'at ' * (noun != 'bar')}{listed(which)}")
    if hinges:
        said.append(f"put a hinge at {listed(hinges)}")
    return listed(said)
