"""The page on which a draft is edited."""

from django.http import HttpRequest, HttpResponse

from courses.models import Membership
from courses.permissions import for_instructors, get_draft
from courses.views.pages import course_page


@for_instructors
def edit(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    return course_page(request, member, "studio/draft.html", draft=get_draft(member, draft_id))
