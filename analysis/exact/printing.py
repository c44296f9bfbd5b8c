"""Expressions as text: in a problem file's syntax, and as a textbook prints them."""

import re
from dataclasses import dataclass
from typing import Any

import sympy

from analysis.errors import StructureError
from analysis.exact.symbols import Known, value_of
from analysis.functions.printing import GREEK, SUPERSCRIPTS

# A fraction with a larger denominator stands for a root that has no closed form, and is printed as a decimal.
_LONGEST_DENOMINATOR = 10**7
_DEG = Known("deg", 0.017453292519943295, 10**7)
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def written(expression: Any) -> str:
    """`-3*q*L^2/(8*EI)`."""
    return _Syntax().sum(_prepared(expression))


def typeset(expression: Any) -> str:
    """`−3qL²/(8EI)`."""
    return _Textbook().sum(_prepared(expression)).replace("-", "−")


def _prepared(expression: Any) -> Any:
    expression = expression.replace(
        lambda part: part.func in (sympy.asinh, sympy.log) and not part.free_symbols,
        lambda part: sympy.Rational(str(part.evalf(17))),
    )
    if expression.has(sympy.asinh, sympy.log):
        raise StructureError(
            "It has no closed form in these symbols. Give the arc's rise as a share of its span."
        )
    if any(_is_decimal(number) for number in expression.atoms(sympy.Rational)):
        expression = _in_decimals(expression)
    return expression.replace(
        lambda part: part.func in (sympy.sin, sympy.cos, sympy.tan, sympy.cot), _in_degrees
    )


def _is_decimal(number: Any) -> bool:
    return bool(number.q > _LONGEST_DENOMINATOR)


def _in_decimals(expression: Any) -> Any:
    top, bottom = (sympy.expand(part).evalf(17) for part in sympy.fraction(expression))
    unit = sympy.Add.make_args(bottom)[0].as_coeff_Mul()[0]
    rounded = sympy.expand(top / unit) / sympy.expand(bottom / unit)
    return rounded.xreplace(
        {number: sympy.Integer(int(number)) for number in rounded.atoms(sympy.Float) if number % 1 == 0}
    )


def _in_degrees(call: Any) -> Any:
    """cos(alpha*pi/180) is cos(alpha*deg). An angle that grows along an arc stays in radians."""
    degrees = call.args[0] * 180 / sympy.pi
    if degrees.has(sympy.pi) or sympy.denom(degrees).free_symbols or "x" in map(str, degrees.free_symbols):
        return call
    return call.func(sympy.expand(degrees * _DEG), evaluate=False)


def _place(factor: Any) -> tuple[Any, ...]:
    """Numbers and their roots, then symbols by rank, then brackets, roots and functions."""
    base, power = factor.as_base_exp()
    if not factor.free_symbols:
        return (0 if base.is_Atom else 2, 0, str(factor))
    if isinstance(base, Known) and power.is_Integer:
        return (1, base.rank, "")
    return (4 if base.is_Function else 2 + (not power.is_Integer), 0, str(factor))


def _term_place(term: Any) -> tuple[Any, ...]:
    powers = sorted(
        (base.rank, -power) for base, power in term.as_powers_dict().items() if isinstance(base, Known)
    )
    along = term.as_coeff_exponent(next((s for s in term.free_symbols if s.name == "x"), _DEG))[1]
    return (along, powers, str(term))


def _leads_with_minus(term: Any) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


@dataclass(frozen=True)
class _Syntax:
    figures: int = 15

    def sum(self, expression: Any) -> str:
        terms = sorted(sympy.Add.make_args(expression), key=_term_place)
        if not any(_term_place(term)[0] for term in terms):  # powers of x keep their order
            terms.sort(key=_leads_with_minus)
        text = self.product(terms[0])
        for term in map(self.product, terms[1:]):
            text += f" - {term[1:]}" if term.startswith("-") else f" + {term}"
        return text

    def product(self, expression: Any) -> str:
        number, rest = expression.as_coeff_Mul()
        factors = [factor for factor in sympy.Mul.make_args(rest) if factor != 1]
        for index, factor in enumerate(factors):  # a minus goes inside a bracket that can take it
            if number < 0 and factor.is_Add and any(map(_leads_with_minus, factor.args)):
                number, factors[index] = -number, -factor
            elif factor.is_Pow and factor.exp.is_even and value_of(factor.base) < 0:
                factors[index] = sympy.Pow(-factor.base, factor.exp, evaluate=False)
        above: list[str] = []
        below: list[str] = []
        for factor in sorted(factors, key=_place):
            base, power = factor.as_base_exp()
            (below if power.is_negative else above).append(
                self.power(base, -power if power.is_negative else power)
            )
        top, bottom = (abs(number), 1) if number.is_Float else (abs(number.p), number.q)
        above = [self.number(top)] * (top != 1 or not above) + above
        below = [self.number(bottom)] * (bottom != 1) + below
        text = "-" * bool(number < 0) + self.join(above)
        return (
            text if not below else f"{text}/{below[0]}" if len(below) == 1 else f"{text}/({self.join(below)})"
        )

    def number(self, value: Any) -> str:
        return f"{float(value):.{self.figures}g}" if isinstance(value, sympy.Float) else str(value)

    def join(self, factors: list[str]) -> str:
        return "*".join(factors)

    def power(self, base: Any, power: Any) -> str:
        if power == 1:
            return self.atom(base)
        if power == sympy.S.Half:
            return self.root(base)
        return self.raised(self.atom(base), power)

    def raised(self, base: str, power: Any) -> str:
        return f"{base}^{self.atom(power)}"

    def root(self, base: Any) -> str:
        return f"sqrt({self.sum(base)})"

    def atom(self, expression: Any) -> str:
        if expression.is_Symbol or expression is sympy.pi:
            return self.name(str(expression))
        if expression.func is sympy.cot:
            return f"(1/{self.call('tan', expression.args[0])})"
        if expression.is_Function:
            return self.call(expression.func.__name__.lower(), expression.args[0])
        return str(expression) if expression.is_Integer and expression >= 0 else f"({self.sum(expression)})"

    def call(self, name: str, argument: Any) -> str:
        return f"{name}({self.sum(argument)})"

    def name(self, name: str) -> str:
        return name


@dataclass(frozen=True)
class _Textbook(_Syntax):
    figures: int = 4

    def join(self, factors: list[str]) -> str:
        text = ""
        for previous, factor in zip(["", *factors], factors, strict=False):
            apart = previous.startswith("√") or any(re.match("[A-Za-z][a-z]", f) for f in (factor, previous))
            text += "\u2009" * bool(previous and apart and factor != "°") + factor
        return text

    def raised(self, base: str, power: Any) -> str:
        if not power.is_Integer:
            return super().raised(base, power)
        function = re.match("sin|cos|tan|", base)[0]  # type: ignore[index]
        index = str(power).translate(SUPERSCRIPTS)
        return function + index + base.removeprefix(function) if function else base + index

    def root(self, base: Any) -> str:
        return f"√{self.atom(base)}"

    def call(self, name: str, argument: Any) -> str:
        inside = self.sum(argument)
        if argument.has(_DEG) and argument.free_symbols != {_DEG}:
            inside = inside.replace("°", "")
        return f"{name}\u2009{inside}" if re.fullmatch(r"\w+°?", inside) else f"{name}({inside})"

    def name(self, name: str) -> str:
        letters = name.rstrip("0123456789")
        spelled = {"pi": "π", "deg": "°"}.get(name) or GREEK.get(letters, letters.rstrip("_"))
        return spelled + name[len(letters) :].translate(_SUBSCRIPTS)
