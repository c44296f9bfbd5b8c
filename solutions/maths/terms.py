"""Mathematics as it is written. Operators build a term and leave it as it stands; `algebra` works it out."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, fields, replace
from typing import Any, Literal

from analysis.scalars import Scalar
from problems.notation import Symbol
from problems.parts import Sense
from problems.units import Kind


class Term:
    """A plain number beside a term becomes one. A Python int 0 or 1 is left out where it changes nothing."""

    __array_ufunc__ = None  # NumPy's numbers leave arithmetic to this class

    def __add__(self, other: Any) -> "Term":
        return total([self, other])

    def __radd__(self, other: Any) -> "Term":
        return total([other, self])

    def __sub__(self, other: Any) -> "Term":
        return total([self, -term(other)])

    def __rsub__(self, other: Any) -> "Term":
        return total([other, -self])

    def __mul__(self, other: Any) -> "Term":
        return product([self, other])

    def __rmul__(self, other: Any) -> "Term":
        return product([other, self])

    def __truediv__(self, other: Any) -> "Term":
        return quotient(self, other)

    def __rtruediv__(self, other: Any) -> "Term":
        return quotient(other, self)

    def __pow__(self, power: int) -> "Term":
        return ONE if power == 0 else self if power == 1 else Power(self, power)

    def __neg__(self) -> "Term":
        return self if self is ZERO else self.inner if isinstance(self, Negative) else Negative(self)


@dataclass(frozen=True)
class Number(Term):
    """A float, a Fraction or an exact value. It keeps its precision, and is rounded only in print."""

    value: Scalar


@dataclass(eq=False)
class Name(Term):
    """A letter that stands for something. It has no `value` until the working finds one.

    `kind` gives its unit, and `sense` the words for its sign. `step` is the index of the step that found it.
    """

    letter: str
    subscript: str = ""
    kind: Kind | None = None
    sense: Sense = Sense.NONE
    value: Term | None = None
    step: int | None = None

    @property
    def symbol(self) -> Symbol:
        return Symbol(self.letter, self.subscript)

    def __repr__(self) -> str:
        return self.symbol.text


@dataclass(frozen=True)
class Label(Term):
    """Notation that is never worked out, such as ΣM with the subscript A, or ∂U over ∂P."""

    letter: str
    subscript: str = ""


@dataclass(frozen=True)
class Negative(Term):
    inner: Term


@dataclass(frozen=True)
class Sum(Term):
    terms: tuple[Term, ...]


@dataclass(frozen=True)
class Product(Term):
    factors: tuple[Term, ...]


@dataclass(frozen=True)
class Quotient(Term):
    top: Term
    bottom: Term


@dataclass(frozen=True)
class Power(Term):
    base: Term
    power: int


@dataclass(frozen=True)
class Call(Term):
    """An angle is in radians unless `degrees`."""

    function: Literal["sqrt", "abs", "sin", "cos", "tan", "atan"]
    inner: Term
    degrees: bool = False


@dataclass(frozen=True)
class Bracket(Term):
    """Macaulay's ⟨inner⟩ⁿ, which is zero where `inner` is negative."""

    inner: Term
    power: int


@dataclass(frozen=True)
class Integral(Term):
    inner: Term
    variable: Name
    low: Term
    high: Term


@dataclass(frozen=True)
class Between(Integral):
    """[inner] at `high`, less the same at `low`."""


ZERO, ONE = Number(0), Number(1)
HALF = Quotient(ONE, Number(2))
X = Name("x", kind=Kind.LENGTH)  # the distance along a run. These three never get a value.
EI, EA = Name("EI"), Name("EA")  # stiffnesses, where a problem gives only their ratios


def term(value: Any) -> Term:
    if isinstance(value, Term):
        return value
    return (ZERO, ONE)[value] if type(value) is int and value in (0, 1) else Number(value)


def signed(value: Scalar) -> Term:
    """A number whose minus joins the sum that it stands in: `a − 5`, where a Number gives `a + (−5)`."""
    return Negative(Number(-value)) if float(value) < 0 else term(value) if value != 0 else ZERO


def total(items: Iterable[Any]) -> Term:
    terms = [each for item in map(term, items) for each in summands(item) if each is not ZERO]
    return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO


def product(items: Iterable[Any]) -> Term:
    """The minus signs of Negative factors, and an int −1, are gathered in front."""
    factors: list[Term] = []
    minus = False
    for item in items:
        factor = -ONE if type(item) is int and item == -1 else term(item)
        if isinstance(factor, Negative):
            factor, minus = factor.inner, not minus
        if factor is ZERO:
            return ZERO
        factors += factor.factors if isinstance(factor, Product) else [factor] * (factor is not ONE)
    whole = Product(tuple(factors)) if len(factors) > 1 else factors[0] if factors else ONE
    return -whole if minus else whole


def quotient(top: Any, bottom: Any) -> Term:
    top, bottom = term(top), term(bottom)
    if isinstance(top, Negative):
        return -quotient(top.inner, bottom)
    return top if top is ZERO or bottom is ONE else Quotient(top, bottom)


def summands(whole: Term) -> tuple[Term, ...]:
    return whole.terms if isinstance(whole, Sum) else (whole,)


def walk(whole: Term) -> Iterator[Term]:
    """The term and all that is written in it."""
    yield whole
    for held in _children(whole).values():
        for child in held if isinstance(held, tuple) else (held,):
            yield from walk(child)


def names_in(whole: Term) -> list[Name]:
    return list(dict.fromkeys(each for each in walk(whole) if isinstance(each, Name)))


def rewritten(whole: Term, change: Callable[[Name], Term]) -> Term:
    """With something else written in place of each name."""
    if isinstance(whole, Name):
        return change(whole)
    changed = {
        key: tuple(rewritten(each, change) for each in held)
        if isinstance(held, tuple)
        else rewritten(held, change)
        for key, held in _children(whole).items()
    }
    return replace(whole, **changed) if changed else whole  # type: ignore[type-var]


def filled(whole: Term, values: dict[Name, Any] | None = None) -> Term:
    """With the numbers put in: `values`, and those of the names that have been found so far."""
    given = {name: term(value) for name, value in (values or {}).items()}
    return rewritten(
        whole, lambda name: given.get(name) or (filled(name.value, values) if name.value else name)
    )


def _children(whole: Term) -> dict[str, Any]:
    if isinstance(whole, Name | Number):
        return {}
    held = {field.name: getattr(whole, field.name) for field in fields(whole)}  # type: ignore[arg-type]
    return {
        key: value for key, value in held.items() if isinstance(value, Term | tuple) and key != "variable"
    }
