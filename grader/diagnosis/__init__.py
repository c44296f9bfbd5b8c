"""Why an answer is wrong, found by solving the problem again as a student with a known misconception would.

To add a mistake, name it in `mistakes.py`, and say what it does in `loads.py`, `structures.py` or `slips.py`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.diagnosis.balance import failed_sums
from grader.diagnosis.choosing import causes_in
from grader.diagnosis.evidence import is_nearly_right
from grader.diagnosis.mistakes import MISTAKES
from grader.diagnosis.wording import hint_of, subject_of
from grader.results import Hint, Judgement, Verdict
from grader.script import Script
from problems.parts import Sense
from problems.variant import Variant

__all__ = ["MISTAKES", "hints_for", "subject_of"]


def hints_for(
    variant: Variant, scripts: Sequence[Script], judgements: Mapping[str, Judgement]
) -> dict[str, Hint]:
    """`scripts` has one for each trial. With symbols, a cause must show in two, and rounding in all."""
    if all(found.verdict is Verdict.CORRECT for found in judgements.values()):
        return {}
    causes = causes_in(scripts[0], judgements)
    if causes and len(scripts) > 1:
        again = causes_in(scripts[min(2, len(scripts) - 1)], judgements)
        causes = {
            key: cause for key, cause in causes.items() if key in again and again[key].slug == cause.slug
        }
        for part in variant.parts:  # a wrong formula may be near the key in any like proportions
            rounded = part.key in causes and causes[part.key].slug == "rounding"
            if rounded and not all(is_nearly_right(script, part) for script in scripts):
                del causes[part.key]
    unexplained = {key for key, found in judgements.items() if found.verdict is Verdict.WRONG} - causes.keys()
    told = {p.key for p in variant.parts if p.sense is Sense.MAGNITUDE or p.given_as == "diagram"}
    sums = failed_sums(scripts[0]) if unexplained else {}
    hints = {key: hint for key, hint in sums.items() if key in unexplained}
    for key, cause in causes.items():
        hint = hint_of(variant, cause)
        if cause.slug == "sign" and key in told:
            hint = replace(hint, text="")  # its own feedback or note says so
        # Where it follows from an earlier answer, the advice stands there.
        hints[key] = Hint("", cause.slug) if judgements[key].verdict is Verdict.FOLLOW_THROUGH else hint
    return hints
