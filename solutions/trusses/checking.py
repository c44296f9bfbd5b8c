"""Checking a truss's forces with a joint, or else a section, that the working has not used."""

import math
from collections.abc import Collection, Iterator

from solutions.maths import Name
from solutions.statics import SUM_X, SUM_Y, Body, MomentSum
from solutions.statics.finding import centre_off, where_centred, with_a_name
from solutions.statics.planning import Option
from solutions.trusses.equations import confirm, is_idle
from solutions.trusses.routes import MOST_CUT, reactions, route
from solutions.trusses.slopes import say_slopes
from solutions.trusses.stages import Stage
from solutions.trusses.truss import Truss
from solutions.trusses.writing import write_briefly


def check_bars(truss: Truss, asked: Collection[Name]) -> bool:
    """In the current step. False if every equation with a bar in it has been used."""
    board, case = truss.board, truss.case
    for stages in _further(truss):
        with board.in_this_step("The check takes some forces that were not needed so far."):
            write_briefly(truss, stages, say_why=False)
        if options := _best(truss, asked):
            break
    else:
        return False
    body, balance = options[0].body, options[0].balance
    used = any(option.body == body for option in case.written)
    if not body.links:
        unused = (
            "has an equation that was not used, and it must hold"
            if used
            else "was not used, and must balance"
        )
        board.say(f"Joint {min(body.nodes)} {unused} too.")
    else:
        bars, name = truss.named(truss.cut(body)), truss.side(body)
        board.say(
            f"An equation of {name} that was not used must hold too"
            if used
            else f"Cut {bars}. The working did not use {name}, which must balance too",
            (", about ", with_a_name(case, balance).name, where_centred(case, balance))
            if not balance.name
            else (),
            ".",
        )
    truss.draw(body, centre_off(case, body, options))
    say_slopes(truss, options)
    for option in options:
        confirm(case, option)
    return True


def _further(truss: Truss) -> Iterator[list[Stage]]:
    """Nothing more, if that will do; or else the reactions; or else every force."""
    yield []
    yield reactions(truss)
    yield route(truss, truss.case.missing(*truss.bars, *truss.case.reactions))


def _best(truss: Truss, asked: Collection[Name]) -> list[Option]:
    """The equations of one body. It is best if they hold an asked bar, and a joint that has not been used."""
    written = truss.case.written
    cut = {option.body for option in written if option.body.links and option.body != truss.whole}
    bodies = [*truss.joints.values(), *truss.sides(MOST_CUT[0])]
    halves = {nodes for body in cut for nodes in (body.nodes, frozenset(truss.nodes) - body.nodes)}
    bodies += [body for body in truss.sides(MOST_CUT[1]) if body.nodes in halves]
    solved = {node for option in written if not option.body.links for node in option.body.nodes}

    def rank(option: Option) -> tuple[bool, bool, bool, int, int, bool, float]:
        """The bar that was found last is the one to try, as it rests on the others."""
        live = [name.step or 0 for name in option.weights if name in asked and not is_idle(name)]
        fresh = option.body not in cut and not option.body.nodes <= solved
        turning = isinstance(option.balance, MomentSum)
        return (
            not live,
            not fresh,
            bool(option.body.links),
            -max(live, default=0),
            -len(live),
            not turning,
            option.cost,
        )

    options = [option for body in dict.fromkeys(bodies) for option in _unused(truss, body)]
    if not options:
        return []
    best = min(options, key=rank)
    return [best] if best.body.links else [option for option in options if option.body == best.body]


def _unused(truss: Truss, body: Body) -> list[Option]:
    """Those in which everything is known, and some bar carries a force."""
    used = [option for option in truss.case.written if option.body == body]
    if not body.links and len(used) > 1:
        return []
    return [
        option
        for option in truss.options(body)
        if not any(_repeats(option, other) for other in truss.case.written)
        and (body.links or option.balance in (SUM_X, SUM_Y))
        and all(name.value is not None for name in option.weights)
        and any(name in truss.bars and not is_idle(name) for name in option.weights)
    ]


def _repeats(option: Option, other: Option) -> bool:
    """Whether one is a multiple of the other, as when a part differs from a joint only by idle bars."""
    one, two = ({n: w for n, w in each.weights.items() if not is_idle(n)} for each in (option, other))
    ratios = [one[name] / two[name] for name in one] if one.keys() == two.keys() else []
    return bool(ratios) and all(math.isclose(ratio, ratios[0]) for ratio in ratios)
