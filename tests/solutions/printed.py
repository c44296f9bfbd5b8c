"""Reading an equation back from its MathML, as a student with a calculator would.

A printed number stands for all that round to it, so each side is a range, and the ranges must overlap.
"""

import math
from itertools import pairwise, product
from xml.etree import ElementTree

import numpy as np

from analysis.functions.printing import GREEK
from solutions.maths import Label, Name
from solutions.maths.numerals import Letter
from solutions.maths.terms import Integral, walk
from solutions.rendering.mathml import MathML

_MATHML = MathML()
_TIMES, _APPLIED = "\u2062", "\u2061"
_FUNCTIONS = {"sin": math.sin, "cos": math.cos, "tan": math.tan, "arctan": math.atan}
_PLACES, _WEIGHTS = np.polynomial.legendre.leggauss(12)


def holds(sides, variant):
    """Whether the sides are equal, at two sets of values for the symbols and for the names that are left."""
    sides = [side for side in sides if not any(isinstance(each, Label) for each in walk(side))]
    for trial in (0, 1):
        ranges = [_Reader(side, variant, trial).value for side in sides]
        for (a, b), (c, d) in pairwise(ranges):
            if max(a, c) > min(b, d) + 1e-9 * max(map(abs, (a, b, c, d))) + 1e-13:
                return False
    return True


def _key(element):
    return "".join(element.itertext()) if element.tag != "msub" else "_".join(map(_key, element))


def _combined(operation, *ranges):
    values = [operation(*corner) for corner in product(*ranges)]
    return min(values), max(values)


def _rounded(text):
    value = float(text.replace("−", "-"))
    if not value:
        return 0, 0
    half = min(10.0 ** (math.floor(math.log10(abs(value))) - 3), 10.0 ** -len(text.partition(".")[2])) / 2
    half = 10.0 ** (math.floor(math.log10(abs(value))) - 3) / 2 if abs(value) >= 1e6 else half
    return value - half, value + half


class _Reader:
    def __init__(self, term, variant, trial, bound=None):
        self.variant, self.trial, self.bound = variant, trial, bound or {}
        names = [each for each in walk(term) if isinstance(each, Name)]
        names += [each.variable for each in walk(term) if isinstance(each, Integral)]
        self.names = {}
        for name in names:
            key = _key(ElementTree.fromstring(_MATHML(name))[0])
            assert self.names.setdefault(key, name) is name, f"two things are called {key}"
        self.symbols = {"π": math.pi, "°": math.pi / 180}
        for rank, symbol in enumerate(variant.problem.symbols, 1):
            letters = symbol.rstrip("0123456789")
            letter, _, index = letters.partition("_")
            shown = Letter(GREEK.get(letter, letter), index + symbol[len(letters) :])
            key = _key(ElementTree.fromstring(_MATHML(shown))[0])
            self.symbols[key] = float(variant.values[symbol]) * (1 + 0.004 * rank * trial)
        self.between = [each.variable for each in walk(term) if isinstance(each, Integral)]
        self.value = self.read(ElementTree.fromstring(_MATHML(term)))

    def read(self, element):
        children = [child for child in element if child.tag != "mspace"]
        if element.tag in ("mi", "msub") or element.get("class") == "name":
            return self.named(_key(element))
        match element.tag:
            case "mn":
                return _rounded(element.text)
            case "mfrac":
                return _combined(lambda a, b: a / b, *map(self.read, children))
            case "msqrt":
                return _combined(lambda a: math.sqrt(max(a, 0)), self.read(children[0]))
            case "msup":
                return self.raised(children[0], int(children[1].text.replace("−", "-")))
            case "msubsup":
                low, high = (self.at(children[0], self.between[0], self.read(each)) for each in children[1:])
                return high[0] - low[1], high[1] - low[0]
        return self.row(children)

    def named(self, key):
        name = self.names.get(key)
        if name is None:
            return self.symbols[key], self.symbols[key]
        if name in self.bound:
            return self.bound[name]
        if name.value is not None:
            return _Reader(name.value, self.variant, self.trial, self.bound).value
        free = (
            (0.37, 0.93)[self.trial] * float(self.variant.layout.size) if key == "x" else 0.8 + self.trial / 3
        )
        return (free + sum(map(ord, key)) % 17 / 97,) * 2

    def at(self, element, variable, value):
        outer, self.bound = self.bound, self.bound | {variable: value}
        found, self.bound = self.read(element), outer
        return found

    def raised(self, base, power):
        if len(base) == 3 and base[0].text == "⟨":
            return _combined(lambda a: a**power if a >= 0 else 0, self.read(base[1]))
        low, high = self.read(base) if base.text != "10" else (10, 10)
        return _combined(lambda a: a**power, (low, high, *[0] * bool(low < 0 < high and power > 0)))

    def row(self, children):
        first = children[0]
        if first.tag == "mo" and first.text in "([|":
            low, high = self.read(children[1])
            return (
                _combined(abs, (low, high, *[0] * bool(low < 0 < high))) if first.text == "|" else (low, high)
            )
        if first.tag == "msubsup" and first[0].text == "∫":
            return self.integral(first, children[1], self.names[_key(children[-1])])
        if len(children) > 1 and children[1].text == _APPLIED:
            return _combined(_FUNCTIONS[first.text], self.read(children[2]))
        low = high = 0
        factors = [(1, 1)]
        for index, child in enumerate([*children, None]):
            if child is None or (child.tag == "mo" and child.text in "+−"):
                a, b = _combined(lambda *values: math.prod(values), *factors) if index else (0, 0)
                low, high = low + a, high + b
                factors = [(-1, -1) if child is not None and child.text == "−" else (1, 1)]
            elif child.tag != "mo":
                factors = [_combined(lambda a, b: a * b, factors[0], self.read(child))]
            else:
                assert child.text in (_TIMES, "×"), child.text
        return low, high

    def integral(self, sign, inner, variable):
        ends = []
        for start, end in zip(self.read(sign[1]), self.read(sign[2]), strict=True):
            for a, b in ((start, end), (start, sum(self.read(sign[2])) - end)):
                half = (b - a) / 2
                values = [self.at(inner, variable, (a + half * (1 + t),) * 2) for t in _PLACES]
                ends += list(half * _WEIGHTS @ np.array(values))
        return min(ends), max(ends)
