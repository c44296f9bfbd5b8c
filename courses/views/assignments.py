"""An assignment as a student sees it."""

from django.http import HttpRequest, HttpResponse

from courses.models import Membership
from courses.permissions import for_members, get_assignment, visible_assignments
from courses.services import exams
from courses.services.progress import progress
from courses.services.regrading import versions
from courses.views.pages import course_page


@for_members
def overview(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    exams.collect(member, assignment)
    [mine] = progress(member, visible_assignments(member).filter(pk=assignment.pk))
    outdated = versions.outdated(assignment) if member.teaches else []
    context = {"assignment": assignment, "progress": mine, "terms": mine.terms, "outdated": outdated}
    context["papers"] = exams.papers(member, assignment) if mine.terms.under_way else []
    return course_page(request, member, "assignments/assignment.html", 200, **context)
