"""The regrades that one work has been through, with the submissions and marks that each left behind."""

from dataclasses import dataclass
from decimal import Decimal

from analysis.caching import cached_property
from courses.lines import Line, lines_of
from courses.models import Feedback, Outcome, Work
from courses.services.records import Record, penalties_of
from courses.services.scores import points_for, points_of_each
from grader.models import Submission
from problems.figures import Figure, draw_structure


@dataclass(frozen=True)
class Revision:
    work: Work
    outcome: Outcome

    @property
    def before(self) -> Decimal | None:
        return self._points(self.outcome.before)

    @property
    def marked(self) -> Decimal | None:
        return self._points(self.outcome.marked)

    @property
    def kept(self) -> bool:
        return not self.outcome.regrade.may_lower and (self.before or 0) > (self.marked or 0)

    @property
    def figure(self) -> Figure | None:
        earlier = self.outcome.earlier
        return draw_structure(earlier.variant) if earlier and self.outcome.other_figure else None

    @cached_property
    def submissions(self) -> list[tuple[Submission, Decimal | None, list[Line]]]:
        """As they stood until the regrade, the latest first, each with its points before any hints."""
        if not (earlier := self.outcome.earlier):
            return []
        problem, found = self.work.problem, []
        for each in earlier.submissions.select_related("mark").reverse():
            points = points_of_each(problem, Record.of([each], (), None, penalties_of(self.work)))
            lines = lines_of(earlier.variant, problem.assignment.course, each, level=Feedback.DIAGNOSIS)
            found.append((each, points[0] if points else None, lines))
        return found

    def _points(self, share: float | None) -> Decimal | None:
        return None if share is None else points_for(share, self.work.problem.points)


def revisions(work: Work) -> list[Revision]:
    """The latest first."""
    outcomes = work.outcomes.filter(preview=False, done=True).order_by("-pk")
    return [Revision(work, each) for each in outcomes.select_related("regrade__by", "earlier__version")]
