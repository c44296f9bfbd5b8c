"""Terms as MathML Core, which is safe to put in a page."""

from html import escape

from problems.notation import subscript_mathml
from solutions.rendering.notation import Notation

_TIMES, _APPLIED = "<mo>\u2062</mo>", '<mo lspace="0" rspace="0.17em">\u2061</mo>'
_THIN = '<mspace width="0.17em"></mspace>'


class MathML(Notation):
    """Each method gives the inside of a <math> element."""

    def row(self, pieces: list[str]) -> str:
        return f"<mrow>{''.join(pieces)}</mrow>"

    def times(self, factors: list[str]) -> str:
        return self.row([_TIMES.join(factors)])

    def sign(self, sign: str, between: bool) -> str:
        return f'<mo form="{"infix" if between else "prefix"}">{sign}</mo>'

    def digits(self, text: str, power: int) -> str:
        if not power:
            return f"<mn>{text}</mn>"
        return self.row([f"<mn>{text}</mn><mo>×</mo>", self.raised("<mn>10</mn>", power)])

    def name(self, letter: str, subscript: str) -> str:
        """Several capitals, as in EI or ΣM, are set letter by letter, as a product's would be."""
        if len(letter) == 1 or letter in ("FEM", "DF") or sum(map(str.islower, letter)) > 2:
            body = _letter(letter)
        else:
            body = f'<mrow class="name">{"".join(map(_letter, letter))}</mrow>'
        return f"<msub>{body}<mrow>{subscript_mathml(subscript)}</mrow></msub>" if subscript else body

    def fenced(self, inner: str, fences: str, tall: bool) -> str:
        opening, closing = (
            f'<mo stretchy="{str(tall).lower()}" lspace="0" rspace="0">{f}</mo>' for f in fences
        )
        return self.row([opening, inner, closing])

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac>{top}{bottom}</mfrac>"

    def raised(self, base: str, power: int) -> str:
        return f"<msup>{base}<mn>{str(power).replace('-', '−')}</mn></msup>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def applied(self, function: str, angle: str) -> str:
        return self.row([_THIN, f"<mi>{function}</mi>", _APPLIED, angle])

    def limits(self, base: str, low: str, high: str) -> str:
        return f"<msubsup>{base}{low}{high}</msubsup>"

    def integral(self, low: str, high: str, inner: str, variable: str) -> str:
        return self.row([self.limits("<mo>∫</mo>", low, high), inner, _THIN, "<mi>d</mi>", variable])


def _letter(letter: str) -> str:
    upright = ' mathvariant="normal"' if letter in "ΣΔ°" or not letter.isalpha() else ""
    return f"<mi{upright}>{escape(letter)}</mi>"
