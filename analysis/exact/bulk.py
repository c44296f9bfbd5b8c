"""How large an expression would be if it were multiplied out, judged without doing so."""

import math
from functools import lru_cache
from typing import Any, NamedTuple


class Bulk(NamedTuple):
    terms: int
    bits: int  # of the longest term's numbers, with one for each symbol in it


@lru_cache(maxsize=4096)
def bulk_of(expression: Any) -> Bulk:
    if expression.is_Rational:
        return Bulk(1, max(expression.p.bit_length(), expression.q.bit_length()))
    if expression.is_Atom:
        return Bulk(1, 1)
    terms, bits = zip(*map(bulk_of, expression.args), strict=True)
    if expression.is_Add:
        return Bulk(sum(terms), max(bits))
    if expression.is_Pow and expression.exp.is_Rational:
        power = math.ceil(abs(expression.exp))
        return Bulk(math.comb(terms[0] + power - 1, power), bits[0] * power)
    return Bulk(math.prod(terms), sum(bits))
