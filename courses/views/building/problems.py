"""The build page: an assignment's problems, pools and points, and its publication."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse

from courses.forms.assignments.problems import PointsForm
from courses.models import AssignedProblem, Assignment, Membership, Pool
from courses.permissions import for_instructors, get_assignment
from courses.services import assignments, pooling, pools
from courses.services.begun import begun
from courses.services.errors import Refused
from courses.services.regrading import versions
from courses.services.schedule.standing import Standing
from courses.services.scores import show_points
from courses.views.building.shared import to_page
from courses.views.pages import course_page, posted, reporting, whole_number


@for_instructors
def build(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    """Every button of the list of problems saves the numbers too, so that none that were typed are lost."""
    assignment = get_assignment(member, assignment_id)
    problems = pools.problems_of(assignment)
    form = PointsForm(posted(request), problems)
    if form.is_valid():
        with reporting(request):
            assignments.set_points(assignment, form.points())
            pooling.set_picks(assignment, form.picks())
            return _act(request, assignment)
        return to_page(assignment)
    standing, typical = Standing(assignment), pools.typical(problems)
    return course_page(
        request,
        member,
        "assignments/build.html",
        assignment=assignment,
        standing=standing,
        terms=standing.terms,
        form=form,
        outdated=versions.outdated(assignment),
        each_gets=len(typical),
        possible=sum(problem.points for problem in typical),
        pooled=any(problem.pool_id for problem in problems),
        loose=sum(not problem.pool_id for problem in problems),
        begun=begun(assignment),
        answered=begun(assignment, typing=False),
        complete=assignments.why_complete(assignment),
        extensions=assignment.extensions.count(),
    )


def _act(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    action, _, target = request.POST.get("action", "save").partition(":")
    match action:
        case "save":
            messages.success(request, "The points are saved.")
        case "add":
            return to_page(assignment, "pick")
        case "publish":
            assignments.publish(assignment)
            messages.success(request, "Published. Students can see it now.")
        case "unpublish":
            assignments.unpublish(assignment)
            messages.success(request, "It is a draft again. Students cannot see it.")
        case "up" | "down":
            assignments.move_problem(_problem(assignment, target), -1 if action == "up" else 1)
            return to_page(assignment, fragment=f"#{action}-{target}")
        case "remove":
            assignments.remove_problem(problem := _problem(assignment, target))
            messages.success(request, f"“{problem}” is removed.")
        case "pool":
            ticked = [whole_number(text) for text in request.POST.getlist("ticked")]
            pool = pooling.gather(assignment, ticked, _pool(assignment, target) if target else None)
            first, *others = pool.problems.all()
            share = f"{pool.picks} of these {len(others) + 1} problems"
            messages.success(
                request, f"Each student gets {share}, at {show_points(first.points)} points each."
            )
        case "take-out":
            pooling.take_out(problem := _problem(assignment, target))
            messages.success(request, f"Every student gets “{problem}” now.")
        case "break-up":
            pooling.break_up(_pool(assignment, target))
            messages.success(request, "The pool is broken up. Every student gets all its problems.")
        case _:
            raise BadRequest
    return to_page(assignment)


def _problem(assignment: Assignment, target: str) -> AssignedProblem:
    if found := next((each for each in pools.problems_of(assignment) if str(each.pk) == target), None):
        return found
    raise Refused("That problem is no longer on the assignment.")


def _pool(assignment: Assignment, target: str) -> Pool:
    if found := next((each for each in assignment.pools.all() if str(each.pk) == target), None):
        return found
    raise Refused("That pool is no longer on the assignment.")
