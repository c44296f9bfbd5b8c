"""Whether a set of equations is true, independent and complete."""

from collections.abc import Mapping

import numpy as np

from analysis.freebodies.body import Arrow, rank
from grader.answers.free_body.equations import Terms
from grader.answers.free_body.nearest import explain
from grader.answers.free_body.statics import Statics
from grader.results import Note
from problems.free_bodies.wording import place_words
from problems.quantities.wording import listed

_LARGEST = 1e30


def judge_equations(
    statics: Statics, equations: Mapping[int, Terms], rounded: bool
) -> tuple[float, list[Note]]:
    """Each independent true one earns a share. A false one beyond the number needed dilutes them.

    If `rounded`, equations that differ by no more than rounding are the same.
    """
    good: dict[int, Terms] = {}
    false, idle = [], []
    for index, terms in equations.items():
        name, where = f"Equation {index + 1}", {"equation": index}
        sizes = np.abs([*terms.unknowns, *terms.knowns])
        if not terms.unknowns.any():
            idle.append(
                Note(f"{name} has no unknown in it, so it does not count.", "equation-trivial", where)
            )
        elif not (sizes < _LARGEST).all() or np.abs(terms.unknowns).max() < 1 / _LARGEST:
            false.append(
                Note(f"{name} has a term with no value, or one out of range.", "equation-false", where)
            )
        elif statics.is_true(terms):
            if statics.follows(terms, list(good.values()), rounded):
                others = f"equation{'s' * (len(good) > 1)} {listed([str(other + 1) for other in good])}"
                text = f"{name} is true, but it follows from {others}, so it adds nothing."
                idle.append(Note(text, "equation-dependent", where))
            else:
                good[index] = terms
        elif terms.states_value and statics.mixture_for(terms) is None:
            text = f"{name} states a value that no one sum of forces or moments gives, so it does not count."
            idle.append(Note(text, "equation-trivial", where))
        elif hinge := statics.hinge_of(terms):
            text = (
                f"{name} is true of one side of the hinge at {place_words(hinge)}, but it is not this body's."
            )
            idle.append(Note(text, "equation-trivial", where))
        else:
            text, rule = explain(statics, terms)
            false.append(Note(f"{name} {text}", rule, where))
    needed = _needed(statics)
    notes = sorted(false + idle * (len(good) < needed), key=lambda note: note.where["equation"])
    if len(good) + len(notes) < needed:
        text = f"This body has {needed} independent equation{'s' * (needed > 1)}, and you have written fewer."
        notes.append(Note(text, "equation-missing", {}))
    earned = min(len(good), needed)
    return earned / max(needed, earned + len(false)), notes


def _needed(statics: Statics) -> int:
    """As many as the student's unknowns have, but leaving unknowns out excuses one equation at most."""
    body = statics.body
    right = [Arrow(at, heading) for at, contact in body.contacts.items() for heading in contact.headings]
    most = rank(body.effects(right))
    return max(min(rank(statics.unknowns), most), most - 1, 1)
