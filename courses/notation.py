"""Names and numbers as a course writes them."""

import re

from problems.figures import Conventions
from problems.figures.drawing.decimals import with_commas
from problems.notation import Symbol
from problems.parts import Part
from problems.quantities import Reaction
from problems.variant import Variant


def symbol_of(part: Part, conventions: Conventions) -> Symbol | None:
    quantity = part.quantity
    if isinstance(quantity, Reaction) and quantity.component in ("Rx", "Ry"):
        return conventions.reaction(quantity.node, quantity.component[1])
    return part.symbol


def with_decimal_mark(text: str, conventions: Conventions) -> str:
    return with_commas(text) if conventions.decimal_mark == "," else text


def html_with_decimal_mark(html: str, conventions: Conventions) -> str:
    """What is inside its tags, such as a link's address, is left alone."""
    return re.sub(r"(?<=>)[^<]+", lambda text: with_decimal_mark(text[0], conventions), html)


def with_reaction_names(text: str, variant: Variant, conventions: Conventions) -> str:
    """In the names of a free body's unknowns, which are typed with no subscript: Ay may become VA."""
    names = {
        support.node + axis: conventions.reaction(support.node, axis).text.replace("_", "")
        for support in variant.structure.supports
        for axis in "xy"
    }
    return re.sub(r"[A-Za-z]\w*", lambda word: names.get(word[0], word[0]), text)
