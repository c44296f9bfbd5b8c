"""What the database holds after a trial, set against what the students sent."""

import json
import math
from collections import Counter, defaultdict

from benchmarks.rush.plans import Answers, Regrading
from courses.models import Outcome, Regrade, SavedAnswers, Stage
from grader.models import MAX_TRIES, Mark, Submission


def faults(acknowledged: list[tuple[int, Answers]]) -> Counter[str]:
    """Each of these, by its variant's id, must be one attempt with the mark worked out beforehand."""
    rows = defaultdict(list)
    stored = Submission.objects.filter(variant__in={variant for variant, _ in acknowledged})
    for row in stored.select_related("mark"):
        rows[row.variant_id, json.dumps(row.answers, sort_keys=True)].append(row)
    found = Counter[str]()
    for variant, answers in acknowledged:
        match rows[variant, json.dumps(answers.texts, sort_keys=True)]:
            case []:
                found["lost"] += 1
            case [_, _, *_]:
                found["doubled"] += 1
            case [row] if not row.marked:
                found["set aside" if row.set_aside else "unmarked"] += 1
            case [row] if not math.isclose(row.mark.score, answers.score):
                found["wrongly marked"] += 1
    return found


def unfinished(exam_id: int | None = None) -> int:
    """Submissions that wait for a mark, and that exam's saved answers that wait to be collected."""
    saved = SavedAnswers.objects.filter(work__problem__assignment=exam_id).count() if exam_id else 0
    return saved + Submission.objects.waiting().filter(tries__lt=MAX_TRIES).count()


def regrade_seconds(regrade: Regrading) -> float:
    """From Apply to its last chunk. Infinite until it has finished."""
    row = Regrade.objects.filter(pk=regrade.id, stage=Stage.APPLIED).first()
    return (row.active_at - row.applied_at).total_seconds() if row else math.inf


def regrade_faults(regrade: Regrading) -> Counter[str]:
    works = Outcome.objects.filter(regrade=regrade.id, done=True, stayed=False).values("work")
    copies = Mark.objects.filter(submission__variant__work__in=works, submission__original__isnull=False)
    missing = regrade.submissions - copies.count()
    return +Counter({"not regraded": missing, "regraded twice": -missing})
