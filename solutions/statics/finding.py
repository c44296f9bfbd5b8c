"""Finding forces on the board, by the equations that the plan chose."""

from collections.abc import Iterable
from dataclasses import replace

from problems.figures.bodies import Centre
from problems.quantities.wording import listed
from problems.units import Kind
from solutions.board import in_a_list, words
from solutions.errors import Unfit
from solutions.maths import ZERO, Name, Term, expand, filled, worked
from solutions.rendering.plain import Plain
from solutions.solving import solve_one, solve_together
from solutions.statics.actions import SUM_X, Action, Balance, MomentSum
from solutions.statics.bodies import Body, whole
from solutions.statics.case import Case
from solutions.statics.planning import Move, Option
from solutions.steps import Words


def find(case: Case, wanted: Iterable[Name]) -> None:
    """In steps of their own, one for each free body. Forces that are already known cost nothing."""
    wanted = case.missing(*wanted)
    if case.plan(wanted) is None:
        _drop_pushes(case, wanted)
    moves = case.plan(wanted)
    if moves is None:
        stuck = [name.symbol.text for name in wanted if case.plan([name]) is None]
        raise Unfit(f"Equilibrium alone does not give {listed(stuck[:4])}.")
    follow(case, moves)


def follow(case: Case, moves: Iterable[Move]) -> None:
    """Write out a plan."""
    body, moves = None, list(moves)
    for index, move in enumerate(moves):
        if len(move.options) > 1:
            _together(case, move)
        else:
            [option], [name] = move
            if option.body != body:
                _set_free(case, option.body, (each for later in moves[index:] for each in later.options))
            equation = written(case, option.body, option.balance)
            case.board.say(why_taken(case, option, name))
            solve_one(case.board, name, equation, lead=with_a_name(case, option.balance).lead)
        body = move.options[-1].body
        case.written += move.options


def written(case: Case, body: Body, balance: Balance) -> Term:
    """The sum, with distributed loads as their resultants. One that is new to the board is shown first."""
    actions = [action for action in case.actions(body) if balance.of([action]) is not ZERO]
    return balance.of(_resultant(case, action) if action.spread else action for action in actions)


def check(case: Case) -> bool:
    """Show, in the current step, that an equation of the whole that was not used holds. False if none can."""
    body, board = whole(case.layout), case.board
    if not _unused(case):
        with board.in_this_step("The check takes the reactions that were not needed so far."):
            find(case, [name for name in case.reactions if case.plan([name])])
    if not (telling := _unused(case)):
        return False
    best = max(telling, key=lambda option: (telling[option] - (option.cost > 3), -option.cost))
    equation = written(case, body, best.balance)
    board.say(f"The whole {case.structure.kind} must also meet an equation that has not been used.")
    board.show(equation, filled(equation), ZERO, lead=with_a_name(case, best.balance).lead, note="✓")
    if expand(equation):
        raise Unfit("Its result does not pass its own check.")
    return True


def _unused(case: Case) -> dict[Option, int]:
    """The equations of the whole that could be tried now, each with how many reactions it would try."""
    body = whole(case.layout)
    used = [option.balance for option in case.written if option.body == body]
    telling = {
        option: sum(bool(expand(name)) for name in option.weights)
        for option in case.options()
        if option.body == body and option.balance not in used and all(name.value for name in option.weights)
    }
    return {option: count for option, count in telling.items() if count}


def _set_free(case: Case, body: Body, coming: Iterable[Option]) -> None:
    name, centre = body.name(case.layout), centre_off(case, body, coming)
    if body in case.freed_in and case.freed_in[body] is case.board.steps[-1] and not centre:
        return  # its step is still open
    unknown = case.missing(*(action.size for action in case.unknowns.on(body)))
    if any(option.body == body for option in case.written):
        why = f"Go back to {name}."
    elif body in case.asked_in:
        why = f"Take the free body of step {case.asked_in[body] + 1}."
    elif body == whole(case.layout):
        why = f"Set {name} free, with reactions in place of its supports."
    else:
        why = f"Cut {name} free."
    are = " The unknowns on it are " if len(unknown) > 1 else " The only unknown on it is "
    case.board.step(f"Equilibrium of {name}", why, are, in_a_list(unknown), ".")
    case.freed_in[body] = case.board.steps[-1]
    case.draw(body, centre=centre)


def _together(case: Case, move: Move) -> None:
    board, equations = case.board, []
    why = "No equation has a single unknown, so write as many as there are unknowns: "
    board.step("Equations to solve together", why, in_a_list(move.unknowns), ".")
    for index, option in enumerate(move.options):
        if not index or option.body != move.options[index - 1].body:
            case.draw(option.body, centre=centre_off(case, option.body, move.options))
            board.say(f"For {option.body.name(case.layout)}", where_centred(case, option.balance), ":")
        equations.append(written(case, option.body, option.balance))
        board.show(equations[-1], ZERO, lead=with_a_name(case, option.balance).lead)
    board.say("Collect the terms, and solve.")
    solve_together(board, move.unknowns, equations)


def why_taken(case: Case, option: Option, name: Name) -> Words:
    held = case.missing(*(action.size for action in case.unknowns.on(option.body)))
    others = [other for other in held if other not in option.weights]
    if isinstance(option.balance, MomentSum):
        centre = words(
            "Take moments about ", with_a_name(case, option.balance).name, where_centred(case, option.balance)
        )
        verb = " has" if len(others) == 1 else " have"
        gone = (
            words(". There ", in_a_list(others), f"{verb} no moment, which leaves ")
            if others
            else " to find "
        )
        return words(centre, gone, name, ".")
    way = {"x": "horizontal forces", "y": "vertical forces"}.get(option.balance.name)
    if way:
        return words(f"Of the {way}, only ", name, " is unknown.") if len(held) > 1 else (f"Sum the {way}.",)
    return words("Sum the forces at right angles to ", in_a_list(others or [name]), ", to find ", name, ".")


def with_a_name(case: Case, balance: Balance) -> Balance:
    return balance if balance.name else replace(balance, name=case.board.free_letter("O", "S", "T"))


def centre_off(case: Case, body: Body, options: Iterable[Option]) -> Centre | None:
    """For a body's figure: the first point off it about which one of these takes its moments."""
    named = {node.lstrip("_") for node in body.points(case.layout)}
    for balance in (option.balance for option in options if option.body == body):
        if isinstance(balance, MomentSum) and balance.name not in named:
            node = next((node for node in case.structure.nodes if node.lstrip("_") == balance.name), None)
            return Centre(node or balance.about, with_a_name(case, balance).name)
    return None


def where_centred(case: Case, balance: Balance) -> Words:
    """Where a moment centre is that is no node."""
    if balance.name or not isinstance(balance, MomentSum):
        return ()
    origin, (x, y) = next(iter(case.structure.nodes.items()))
    offsets = zip(
        (balance.about[0] - x, balance.about[1] - y), ("right of", "above"), ("left of", "below"), strict=True
    )
    parts = [
        words(case.board.amount(abs(offset), Kind.LENGTH), f" {more if float(offset) > 0 else less}")
        for offset, more, less in offsets
        if abs(float(offset)) > 1e-9
    ]
    return words(", where the lines of two unknowns cross, ", in_a_list(parts), f" {origin}")


def _resultant(case: Case, action: Action) -> Action:
    board, plain = case.board, Plain()
    shown: dict[object, Name] = board.kept("resultants", dict)
    key = plain(action.size), *(plain(worked(each)) for each in action.at)
    if key not in shown:
        if not shown:
            board.say("A distributed load acts as its resultant: its area, at its centroid.")
        name = Name(board.free_letter("W", "Q", "F"), str(len(shown) + 1), Kind.FORCE)
        shown[key] = board.find(name, action.size, note=action.spread)
    return replace(action, size=worked(shown[key]))


def _drop_pushes(case: Case, wanted: list[Name]) -> None:
    """A beam that is held along its length at two places has no such forces if no load pushes it along."""
    body = whole(case.layout)
    held = [
        *case.unknowns.on(body),
        *(a for end in sorted(case.cuts) for a in case.unknowns.on_end(end).values()),
    ]
    pushes = [action for action in held if SUM_X.of([action]) is not ZERO]
    slanted = any(action.way and action.way.oblique for action in pushes)
    moved = any("ux" in support.move for support in case.structure.supports)
    if case.structure.kind != "beam" or slanted or moved or SUM_X.of(case.loads(body)) is not ZERO:
        return
    names = case.missing(*(action.size for action in pushes))
    if shown := [name for name in names if name in wanted]:
        case.board.step(
            "Forces along the beam", "No load pushes along the beam, so it has no horizontal force."
        )
        case.board.show(*shown, ZERO)
    for name in names:
        case.board.settle(name, ZERO)
