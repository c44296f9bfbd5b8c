"""A free-body diagram: the unknowns that a student places, and the equations that they write in them."""

import json
from typing import Any, NamedTuple

from analysis.freebodies.body import Arrow, Body
from grader.answers.drawn import DrawnAnswer
from grader.answers.free_body.balancing import judge_equations
from grader.answers.free_body.equations import Terms
from grader.answers.free_body.placing import judge_arrows
from grader.answers.free_body.reading import EXAMPLE, Drawing, read_drawing
from grader.answers.free_body.rules import RULES
from grader.answers.free_body.statics import Statics
from grader.results import CORRECT, Judgement, Verdict
from grader.tolerance import SHARE_OF_KEY
from grader.trials import Trial
from problems.free_bodies.wording import arrow_words
from problems.parts import Part
from problems.quantities.free_body import FreeBody
from problems.variant import Variant


class Value(NamedTuple):
    arrows: list[Arrow]
    equations: dict[int, Terms]
    in_proportion: bool  # far from the figure's proportions, different equations may look alike


def asked(part: Part) -> FreeBody:
    assert isinstance(part.quantity, FreeBody)
    return part.quantity


def body_of(variant: Variant, part: Part) -> Body:
    return asked(part).body(variant)


class FreeBodyAnswer(DrawnAnswer):
    widget = "free_body"
    example = EXAMPLE
    rules = RULES

    def read_drawing(self, data: Any, variant: Variant, part: Part) -> Drawing:
        return read_drawing(data, body_of(variant.numeric, part), part, variant.units, asked(part).equations)

    def shown(self, reading: Drawing, variant: Variant, part: Part) -> str:
        equations = [f"Equation {index + 1}: {equation}" for index, equation in reading.equations.items()]
        return "\n".join([*map(arrow_words, reading.arrows), *equations]) or "Nothing is drawn."

    def value(self, reading: Drawing, trial: Trial, part: Part) -> Value:
        names = [arrow.name for arrow in reading.arrows]
        terms = {index: each.terms(names, trial.symbols) for index, each in reading.equations.items()}
        return Value(reading.arrows, terms, trial.nearest)

    def mark(self, value: Value, key: Any, variant: Variant, part: Part) -> Judgement:
        body = body_of(variant, part)
        score, notes = judge_arrows(body, value.arrows)
        feedback = f"The diagram is {_how_right(score)}."
        if asked(part).equations:
            statics = Statics(body, value.arrows, (part.tolerance or SHARE_OF_KEY) / 2)
            balanced, more = judge_equations(statics, value.equations, value.in_proportion)
            feedback += f" The equations are {_how_right(balanced) if value.equations else 'missing'}"
            feedback += " for your diagram." if balanced and score < 1 else "."
            score, notes = (score + balanced) / 2, notes + more
        if score == 1:
            return CORRECT
        return Judgement(Verdict.PARTIAL if score else Verdict.WRONG, score, feedback, notes=tuple(notes))

    def right(self, variant: Variant, part: Part) -> str:
        return json.dumps(variant.answer(part).to_json())

    def wrong(self, variant: Variant, part: Part) -> str:
        """A moment where none can act; or if one can at every support and cut, the same one twice."""
        contacts = body_of(variant.numeric, part).contacts.values()
        free = [contact.at for contact in contacts if not any(heading.turns for heading in contact.headings)]
        places = free[:1] or [next(iter(contacts)).at] * 2
        return json.dumps({"forces": [{"at": at, "direction": "clockwise"} for at in places]})


def _how_right(score: float) -> str:
    return "right" if score == 1 else "partly right" if score else "not right"
