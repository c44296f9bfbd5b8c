"""Terms in print. `Notation` decides where brackets go; its two kinds set them as MathML or as plain text."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from solutions.maths.numerals import Digits, Letter, spelt
from solutions.maths.terms import (
    EA,
    EI,
    Between,
    Bracket,
    Call,
    Integral,
    Label,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Term,
    summands,
)

_DEGREE = Letter("°")
_WAVES = ("sin", "cos", "tan", "atan")


def _opened(term: Term) -> Term:
    """A number as it is spelt. A fraction over EI is one fraction: PL³/(3EI)."""
    if (
        isinstance(term, Quotient)
        and term.bottom in (EI, EA)
        and isinstance(top := _opened(term.top), Quotient)
    ):
        below = top.bottom.factors if isinstance(top.bottom, Product) else (top.bottom,)
        figures = int(isinstance(below[0], Digits))
        return Quotient(top.top, Product((*below[:figures], term.bottom, *below[figures:])))
    return spelt(term.value) if isinstance(term, Number) else term


def _last(term: Term) -> Term:
    term = _opened(term)
    return _last(term.factors[-1]) if isinstance(term, Product) else term


def _leads_with_a_figure(term: Term) -> bool:
    match term := _opened(term):
        case Product(factors):
            return _leads_with_a_figure(factors[0])
        case Power(base, _):
            return isinstance(base := _opened(base), Digits) and not base.power
    return isinstance(term, Digits | Quotient)


def _is_wave(term: Term) -> bool:
    return isinstance(term, Call) and term.function in _WAVES


@dataclass(frozen=True)
class Notation(ABC):
    decimal_mark: str = "."
    stacks = True  # whether a fraction is set on two lines, and so needs no brackets

    def __call__(self, term: Term) -> str:
        return self.row(self.pieces(term))

    def pieces(self, term: Term) -> list[str]:
        """The term, cut before each of its own plus and minus signs, where a line may break."""
        pieces: list[str] = []
        for each in summands(_opened(term)):
            minus = isinstance(each, Negative) or (not pieces and isinstance(_opened(each), Negative))
            inner = _opened(each).inner if minus else each  # type: ignore[attr-defined]
            body = self._closed(inner) if pieces or minus else self._closed(inner, Negative)
            sign = self.sign("−" if minus else "+", bool(pieces)) if minus or pieces else ""
            pieces.append(sign + body)
        return pieces

    def _closed(self, term: Term, kinds: object = Sum | Negative) -> str:
        """In brackets if it is one of `kinds`."""
        term = _opened(term)
        if isinstance(term, kinds):  # type: ignore[arg-type]
            return self.fenced(self(term), "()", self._is_tall(term))
        return self._whole(term)

    def _whole(self, term: Term) -> str:
        match term:
            case Digits(text, power):
                return self.digits(text.replace(".", self.decimal_mark), power)
            case Name(letter, subscript) | Label(letter, subscript) | Letter(letter, subscript):
                return self.name(letter, subscript)
            case Product(factors):
                return self._product(factors)
            case Quotient(top, bottom):
                if self.stacks:
                    return self.fraction(self(top), self(bottom))
                return self.fraction(
                    self._closed(top, Sum | Negative | Quotient), self._atom(bottom, Power | Call)
                )
            case Power(base, power):
                return self.raised(self._atom(base), power)
            case Bracket(inner, power):
                return self.raised(self.fenced(self(inner), "⟨⟩", self._is_tall(inner)), power)
            case Call():
                return self._call(term)
            case Between(inner, _, low, high):
                return self.limits(
                    self.fenced(self(inner), "[]", self._is_tall(inner)), self(low), self(high)
                )
            case Integral(inner, variable, low, high):
                return self.integral(self(low), self(high), self._closed(inner), self(variable))
        return self(term)

    def _atom(self, term: Term, also: object = ()) -> str:
        """In brackets, unless it is a single figure or letter."""
        term = _opened(term)
        single = isinstance(term, Name | Label | Letter) or (isinstance(term, Digits) and not term.power)
        if single or (isinstance(term, also) and not _is_wave(term)):  # type: ignore[arg-type]
            return self._whole(term)
        return self._closed(term, Term)

    def _product(self, factors: tuple[Term, ...]) -> str:
        written: list[str] = []
        for index, factor in enumerate(map(_opened, factors)):
            if index and _is_wave(_last(factors[index - 1])) and not _is_wave(factor):
                written = [self.fenced(self.times(written), "()", False)]  # so that the angle ends there
            flat = isinstance(factor, Quotient) and not self.stacks
            scaled = isinstance(factor, Digits) and factor.power
            if (
                isinstance(factor, Sum | Negative)
                or flat
                or scaled
                or (index and _leads_with_a_figure(factor))
            ):
                written.append(self._closed(factor, Term))
            else:
                written.append(self._whole(factor))
        return self.times(written)

    def _call(self, call: Call) -> str:
        inner = _opened(call.inner)
        if call.function == "sqrt":
            return self.root(self(inner) if self.stacks else self._atom(inner))
        if call.function == "abs":
            return self.fenced(self(inner), "||", self._is_tall(inner))
        degrees = call.degrees
        if isinstance(inner, Product) and len(inner.factors) == 2 and _DEGREE in inner.factors:
            inner, degrees = next(factor for factor in inner.factors if factor != _DEGREE), True
        angle = self._atom(inner)
        sign = self.name("°", "") if degrees and not isinstance(inner, Letter) else ""
        return self.applied(call.function.replace("atan", "arctan"), self.row([angle, sign]))

    def _is_tall(self, term: Term) -> bool:
        match term := _opened(term):
            case Sum(children) | Product(children):
                return any(map(self._is_tall, children))
            case Negative(inner) | Power(inner, _):
                return self._is_tall(inner)
        return isinstance(term, Quotient | Integral)

    @abstractmethod
    def row(self, pieces: list[str]) -> str: ...
    @abstractmethod
    def times(self, factors: list[str]) -> str: ...
    @abstractmethod
    def sign(self, sign: str, between: bool) -> str: ...
    @abstractmethod
    def digits(self, text: str, power: int) -> str: ...
    @abstractmethod
    def name(self, letter: str, subscript: str) -> str: ...
    @abstractmethod
    def fenced(self, inner: str, fences: str, tall: bool) -> str: ...
    @abstractmethod
    def fraction(self, top: str, bottom: str) -> str: ...
    @abstractmethod
    def raised(self, base: str, power: int) -> str: ...
    @abstractmethod
    def root(self, inner: str) -> str: ...
    @abstractmethod
    def applied(self, function: str, angle: str) -> str: ...
    @abstractmethod
    def limits(self, base: str, low: str, high: str) -> str: ...
    @abstractmethod
    def integral(self, low: str, high: str, inner: str, variable: str) -> str: ...
