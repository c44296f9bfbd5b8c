"""The steps that a member has uncovered, and the offer of more.

The problem page fetches this separately, so it never waits for a solution. With no script it is a page.
"""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from courses.models import Membership, Work
from courses.permissions import for_members, get_problem
from courses.services import hints
from courses.services.errors import Refused
from courses.services.records import Record
from courses.services.scores import still_worth
from courses.services.terms import terms_for
from courses.services.variants import OTHER_NUMBERS, is_present
from courses.views.pages import chosen_work, course_page, is_live, whole_number
from courses.views.solutions import asked_part
from problems.figures import draw_structure
from solutions.rendering.html import step_anchor


@for_members
def steps(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    work = chosen_work(request, member, get_problem(member, problem_id))
    context: dict[str, Any] = {"work": work}
    if request.method == "POST":
        first = work.hints.count()
        try:
            if request.POST.get("work") != str(work.pk):
                raise Refused(OTHER_NUMBERS)
            last, rate = (whole_number(request.POST.get(name, "")) for name in ("step", "rate"))
            hints.uncover(work, last, rate)
        except Refused as refusal:
            context["refusal"] = str(refusal)
        else:
            context["anchor"] = step_anchor(min(first, last - 1))
            if not is_live(request):
                return redirect(f"{request.path}?variant={work.number}#{context['anchor']}")
    status = 409 if "refusal" in context else 200
    try:
        context |= _uncovered(request, work)
    except Refused as reason:
        context |= {"unavailable": str(reason)}
    if is_live(request):
        return course_page(request, member, "solution/hints.html", status, **context)
    context |= {"variant": work.variant.variant, "figure": draw_structure(work.variant.variant)}
    return course_page(request, member, "solution/hints_page.html", status, **context)


def _uncovered(request: HttpRequest, work: Work) -> dict[str, Any]:
    """The offer is of the next step, or of all those up to the one that finds the part in the address."""
    assignment = work.problem.assignment
    record = Record.of_work(work)
    offered, count = (
        assignment.rules.hints and not terms_for(work.member, assignment).closed and is_present(work),
        len(record.hints),
    )
    if not (offered or count):
        raise Refused("There are no hints for these numbers.")
    working = hints.working_of(work)
    found = {"steps": working.html(count), "title": working.solution.title if count else ""}
    if not offered:
        return found
    part = asked_part(request, work.variant.variant)
    last = max(working.step_of(part.key) if part else 0, count + 1)
    return found | {"offer": hints.offer(work, working, record, last), "worth": still_worth(work, record)}
