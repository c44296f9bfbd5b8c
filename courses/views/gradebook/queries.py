"""A student's page for querying a mark, and the staff's for answering."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse

from courses.forms.gradebook import AnswerForm, QueryForm
from courses.models import Membership
from courses.permissions import for_members, for_staff, get_problem
from courses.services import queries
from courses.services.errors import Refused
from courses.services.selection import Selection
from courses.sheet import sheet_for
from courses.views.gradebook.cells import work_page
from courses.views.gradebook.tables import PAGE_SIZE, class_page
from courses.views.pages import chosen_work, course_page, posted


@for_members
def ask(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    work = chosen_work(request, member, get_problem(member, problem_id))
    form = QueryForm(posted(request))
    if form.is_valid():
        try:
            queries.ask(work, form.cleaned_data["submission"], form.cleaned_data["text"])
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, "Your query is sent. Its answer will appear here.")
            return redirect(request.get_full_path())
    sheet, queryable = sheet_for(work), queries.queryable(work)
    return course_page(
        request,
        member,
        "queries/ask.html",
        400 if form.is_bound else 200,
        sheet=sheet,
        form=form,
        obstacle=queries.obstacle(work),
        choices=[(queries.typed_id(a.submission), a) for a in sheet.listed if a.submission in queryable],
        threads=queries.read(member, work.problem),
    )


@for_staff
def listing(request: HttpRequest, member: Membership) -> HttpResponse:
    selection = Selection.read(member.course, request.GET)
    found = queries.in_turn(member.course, selection.members(member.course))
    page = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))
    return class_page(request, member, "queries/list.html", selection, None, page=page)


@for_staff
def answer(request: HttpRequest, member: Membership, query_id: int) -> HttpResponse:
    query = get_object_or_404(queries.of_course(member.course), pk=query_id)
    back = reverse("queries", args=[member.course_id]) + Selection.read(member.course, request.GET).filters
    form, work = AnswerForm(posted(request)), query.work
    if has_key := queries.has_key(work):
        del form.fields["hold"]
    if form.is_valid():
        try:
            queries.answer(query, by=member.user, **form.cleaned_data)
        except Refused as refusal:
            form.add_error(None, str(refusal))
            query.refresh_from_db()
        else:
            messages.success(request, f"Your answer to {work.member.name} is saved.")
            return redirect(back)
    queried = queries.submission_now(query)
    return work_page(
        request,
        member,
        "queries/answer.html",
        work,
        queried.pk if queried else None,
        query=query,
        queried=queried,
        has_key=has_key,
        form=form,
        back=back,
    )
