"""The rules that a note on a diagram can name. A slug never changes, and no text states a value."""

from collections.abc import Mapping
from typing import NamedTuple


class Rule(NamedTuple):
    """`texts` is by what is drawn: N, V, M, `influence`, or "" for the rest. Each follows its place."""

    title: str  # for the instructor
    texts: Mapping[str, str]


RULES = {
    "flipped": Rule(
        "Diagram on the wrong side",
        {
            "M": "the diagram is on the wrong side. Check which face is stretched, and where that goes.",
            "": "the diagram is on the wrong side. Check the positive sense, and the side it is drawn on.",
        },
    ),
    "undrawn": Rule("Diagram not finished", {"": "nothing is drawn. A diagram covers the whole length."}),
    "all-zero": Rule("Diagram left at zero", {"": "the line is still zero, which earns nothing."}),
    "jump-at-couple": Rule(
        "A jump in V at a couple",
        {"": "there should be no jump: a couple makes M jump, and leaves V and N alone."},
    ),
    "jump-at-force": Rule(
        "A jump in M at a force", {"": "M should not jump: a force makes V jump, and gives M only a kink."}
    ),
    "false-jump": Rule(
        "A jump with no cause",
        {
            "N": "N should not jump: only a point force along the member makes it jump.",
            "V": "V should not jump: only a point force across the member makes it jump.",
            "M": "M should not jump: only a couple, or the moment from another member, makes it jump.",
            "influence": "the line should not jump: it can only where the unit load passes the section.",
            "": "this should not jump: the member is continuous.",
        },
    ),
    "missing-jump": Rule(
        "A jump left out",
        {
            "N": "a jump is missing: a point force along the member makes N jump by its size.",
            "V": "a jump is missing: a force or reaction across the member makes V jump by its size.",
            "M": "a jump is missing: a couple, or the moment from another member, makes M jump by its size.",
            "": "a jump is missing: the two sides of a hinge or release can move differently.",
        },
    ),
    "jump-size": Rule(
        "A jump of the wrong size or sense",
        {
            "N": "check the size and sense of the jump: it equals the force along the member there.",
            "V": "check the size and sense of the jump: it equals the force across the member there.",
            "M": "check the size and sense of the jump: it equals the couple that acts there.",
            "": "check the size and sense of the jump.",
        },
    ),
    "unit-jump": Rule(
        "An influence line's jump at its section",
        {"": "check the jump: as the unit load passes the section, all of it moves to the other free body."},
    ),
    "carried-equation": Rule(
        "One equation carried across a load",
        {
            "influence": "the line goes on unchanged, but a new piece starts there, with its own ordinate.",
            "": "the line goes on unchanged, but the loading changes. A new equation starts there.",
        },
    ),
    "hinge-moment": Rule("A moment at a hinge", {"": "there is a hinge, and a hinge carries no moment."}),
    "hinge-kink": Rule(
        "A kink at an unloaded hinge",
        {"": "M should have no kink: a hinge with no force on it leaves V, the slope of M, as it is."},
    ),
    "false-kink": Rule(
        "A kink with no cause",
        {
            "influence": "the line should go straight on: nothing there lets it change direction.",
            "": "the line should go straight on: the loading does not change there.",
        },
    ),
    "corner": Rule(
        "A joint out of balance",
        {
            "M": "check the joint: a rigid corner carries the moment round from one member to the next.",
            "": "check the joint: the other members' end forces pass into this one, along it and across it.",
        },
    ),
    "not-closed": Rule(
        "A diagram that does not close",
        {
            "M": "the diagram does not close: with no couple on it, a free or pinned end has no moment.",
            "": "the diagram does not close: no force acts on this end in that direction.",
        },
    ),
    "end-value": Rule(
        "The value at an end",
        {
            "N": "check the value: at an end, N balances the forces along the member there.",
            "V": "check the value: at an end, V balances the forces across the member there.",
            "M": "check the value: at an end, M balances the couple or the fixing moment there.",
        },
    ),
    "support-ordinate": Rule(
        "An influence ordinate at a support",
        {"": "check the ordinate: a unit load on a support goes into that support, and nowhere else."},
    ),
    "ordinate": Rule(
        "A wrong ordinate",
        {
            "N": "check the value: N changes by the load along the member.",
            "V": "check the value: V changes by the area under the load.",
            "M": "check the value: M changes by the area under V.",
            "influence": "check the ordinate: put the unit load there, and solve for the quantity.",
            "": "check the value.",
        },
    ),
    "degree": Rule(
        "The wrong shape for the load",
        {
            "N": "check the shape: N is constant, unless a load is spread along the member.",
            "V": "check the shape: V is one degree above the load, and constant where there is none.",
            "M": "check the shape: M is one degree above V, so two above a distributed load.",
            "influence": (
                "check the shape: an influence line for a force is made of straight lines if the structure "
                "is determinate, or is loaded only at its joints. Otherwise it is curved."
            ),
            "": "check the shape: each integration raises the degree by one.",
        },
    ),
    "curvature": Rule(
        "The wrong concavity",
        {
            "M": (
                "the curve bends the wrong way: beyond the straight line between its ends, "
                "a load adds tension on the face that it points to."
            ),
            "influence": "the curve bends the wrong way: it is the shape of the released structure, moved.",
            "N": "the curve bends the wrong way: it is steepest where the load along the member is greatest.",
            "V": "the curve bends the wrong way: it is steepest where the load is greatest.",
            "": "the curve bends the wrong way.",
        },
    ),
    "missed-peak": Rule(
        "A peak left out",
        {
            "M": "a peak is missing: M turns where V passes through zero.",
            "V": "a peak is missing: V turns where the load passes through zero.",
            "": "a peak is missing: mark where the curve turns.",
        },
    ),
    "peak-place": Rule(
        "A peak misplaced",
        {
            "M": "the peak is misplaced: M turns where V passes through zero.",
            "V": "the peak is misplaced: V turns where the load passes through zero.",
            "": "the peak is misplaced: it is where the slope is zero.",
        },
    ),
    "peak-value": Rule(
        "The value of a peak",
        {
            "M": "check the value of the peak: M changes by the area under V up to there.",
            "": "check the value of the peak.",
        },
    ),
    "false-peak": Rule(
        "A peak with no cause",
        {
            "M": "there should be no peak: M turns only where V passes through zero.",
            "": "there should be no peak: the slope is not zero there.",
        },
    ),
}
