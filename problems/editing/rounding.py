"""Round ranges about a number."""

import math
import re
from decimal import Decimal

_NUMBER = re.compile(r"[-+]?([0-9]{1,15}\.?[0-9]{0,15}|\.[0-9]{1,15})([eE][-+]?[0-9]{1,2})?")
_LEAST_STEPS = 6
_UNBOUNDED = (-math.inf, math.inf)


def number_in(text: str) -> Decimal:
    """The plain number that a text is, and otherwise zero, which has no range about it either."""
    return Decimal(text) if _NUMBER.fullmatch(text) else Decimal(0)


def range_about(
    number: Decimal, share: float = 1 / 3, within: tuple[float, float] = _UNBOUNDED
) -> dict[str, str] | None:
    """`from`, `to` and `step`, about `share` of the number to each side of it and strictly `within`."""
    reach, slack = abs(float(number)) * share, abs(float(number)) * 1e-9
    low = max(float(number) - reach - slack, within[0] + slack)
    high = min(float(number) + reach + slack, within[1] - slack)
    if not low < number < high:
        return None
    widest = (high - low) / _LEAST_STEPS
    power = Decimal(10) ** math.floor(math.log10(widest))
    step = next(size * power for size in (5, 2, 1) if size * power <= widest or size == 1)
    start = min(math.ceil(low / float(step)) * step, number)
    end = math.floor(high / float(step)) * step
    if end < number:
        start, end = number - (number - start) // step * step, number
    return {"from": written(start), "to": written(end), "step": written(step)}


def written(number: Decimal) -> str:
    return f"{number.normalize():f}"
