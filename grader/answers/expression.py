"""A function along a run, typed as expressions in x. It is judged on each stretch between two nodes."""

import re
from itertools import groupby

import numpy as np

from analysis.functions.piecewise import Piecewise
from analysis.runs import Run
from analysis.scalars import Scalar, is_exact
from grader.answers.base import AnswerType
from grader.answers.samples import Samples
from grader.reading.echo import echo
from grader.reading.formulas import Formula
from grader.reading.pieces import Piece, read_pieces
from grader.reading.stretches import check_stretches
from grader.reading.text import Unreadable
from grader.results import CORRECT, Judgement, Verdict
from grader.tolerance import Tolerance
from grader.trials import Trial
from problems.expressions.parsing import MAX_LENGTH
from problems.expressions.writing import as_answer
from problems.notation import show
from problems.parts import Part
from problems.quantities import Curve
from problems.quantities.wording import listed
from problems.variant import Variant

MAX_TOTAL = 2000  # characters, of all the pieces together


class ExpressionAnswer(AnswerType):
    widget = "lines"
    hint = "A line for each stretch, like 0 < x < 2: 5x, or one line with brackets, like <x - 2>^2."

    def advice(self, variant: Variant, part: Part) -> str:
        run = _run(variant, part)
        unit = "" if part.symbols else f" in {variant.units.length}"
        origin = f" from {run.nodes[0]}" if not run.nodes[0].startswith("_") else " from its start"
        return f"x is the distance{unit}{origin}{', along the arc' * run.curved}. {self.hint}"

    def cleaned(self, text: str, decimal_mark: str) -> str:
        if len(text) > MAX_TOTAL:
            raise Unreadable(
                f"A function may have at most {MAX_TOTAL} characters, and {MAX_LENGTH} in a piece."
            )
        clean = super().cleaned
        return "; ".join(filter(None, (clean(line, decimal_mark) for line in re.split("[;\n\r]", text))))

    def read(self, text: str, variant: Variant, part: Part) -> tuple[Piece, ...]:
        run = _run(variant.numeric, part)
        pieces = read_pieces(text, part, variant.units, run.nodes)
        examples = {name: float(variant.values[name]) for name in part.symbols}
        check_stretches(pieces, run, examples)
        return pieces

    def shown(self, reading: tuple[Piece, ...], variant: Variant, part: Part) -> str:
        def end(at: str | Formula) -> str:
            if isinstance(at, str):
                return at if part.symbols else show(_run(variant, part).distance_to(at))
            return as_answer(at.expression) if at.symbols else show(at.value)

        def where(piece: Piece) -> str:
            ends = [end(piece.start)] if piece.start else []
            ends += ["x", *([end(piece.end)] if piece.end else [])]
            return " < ".join(ends) + ": " if len(ends) > 1 else "elsewhere: " * (len(reading) > 1)

        return "\n".join(where(piece) + echo(piece.formula, variant, part) for piece in reading)

    def value(self, reading: tuple[Piece, ...], trial: Trial, part: Part) -> Samples:
        return Samples.of(reading, _run(trial.variant, part), trial.symbols)

    def mark(self, value: Samples, key: Piecewise, variant: Variant, part: Part) -> Judgement:
        run, tolerance = _run(variant, part), Tolerance.of(variant, part)
        hits = value.hits(key, tolerance)
        if all(hits):
            return CORRECT
        if not (np.abs(value.values) > tolerance.floor).any():  # zero all along earns nothing unless right
            hits = (False,) * len(hits)
        where = _where(part, run, hits)
        if not any(hits):
            return Judgement(Verdict.WRONG, 0, f"This is not right anywhere {where}.", pieces=hits)
        return Judgement(Verdict.PARTIAL, float(np.mean(hits)), f"This is not right {where}.", pieces=hits)

    def slips(self, value: Samples, variant: Variant, part: Part) -> list[str]:
        """One expression for the whole run, which is right on its last stretch alone."""
        hits = self.mark(value, variant.answer(part), variant, part).hits
        return ["kept-bracket"] if value.single and hits[-1] and not hits[0] else []

    def right(self, variant: Variant, part: Part) -> str:
        function = variant.answer(part)
        per = variant.units.per(part.unit)
        pieces = (function if per == 1 else function * (1 / per)).written_pieces()
        return "\n".join(f"{_typed(start)} < x < {_typed(end)}: {text}" for start, end, text in pieces)

    def wrong(self, variant: Variant, part: Part) -> str:
        return f"{3 * part.quantity.scale(variant.numeric) / variant.units.per(part.unit) or 1:.6g}"


def _typed(distance: Scalar) -> str:
    return distance.written() if is_exact(distance) else f"{distance:.12g}"


def _run(variant: Variant, part: Part) -> Run:
    assert isinstance(part.quantity, Curve)
    return part.quantity.line(variant)


def _where(part: Part, run: Run, hits: tuple[bool, ...]) -> str:
    def place(index: int) -> str:
        if not run.nodes[index].startswith("_"):
            return run.nodes[index]
        return "the next load" if part.symbols else f"x = {show(run.distances[index])}"

    groups = [list(links) for hit, links in groupby(range(len(hits)), hits.__getitem__) if not hit]
    return listed([f"from {place(links[0])} to {place(links[-1] + 1)}" for links in groups], "or")
