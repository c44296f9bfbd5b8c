"""Replacing an assigned problem's version, and regrading it. For instructors alone."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from courses import tasks
from courses.forms.regrades import ApplyForm, MatchForm
from courses.models import AssignedProblem, Membership, Stage
from courses.permissions import for_instructors, get_problem
from courses.services.regrading import changes, jobs, report, versions
from courses.services.regrading.matching import Match
from courses.views.pages import course_page, is_live, posted, reporting
from problems.figures import draw_structure
from problems.models import ProblemVersion


@for_instructors
def choose(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    """The version in the address, or else the newest, with what it changes."""
    problem = get_problem(member, problem_id)
    choices, wanted = versions.choices(problem), request.GET.get("to")
    chosen = next((each for each in choices if wanted in (None, str(each.version.pk))), None)
    if not chosen:
        raise Http404
    suggestions = versions.suggestions(problem, chosen.version)
    form = MatchForm(posted(request), chosen.version, suggestions)
    if request.method == "POST" and request.POST.get("from") != str(problem.version_id):
        messages.error(request, "The problem's version changed while this page was open. Check it again.")
        return redirect("versions", member.course_id, problem.pk)
    if form.is_valid():
        with reporting(request):
            regrade = jobs.preview(problem, chosen.version, form.matches(), member.user)
            tasks.ring(regrade.pk)
            return redirect(regrade)
    match = next((each.match for each in suggestions if each.version == problem.version), Match())
    return course_page(
        request,
        member,
        "regrading/versions.html",
        problem=problem,
        choices=choices,
        chosen=chosen,
        form=form,
        sections=[(section, versions.name_of(problem, section.version)) for section in form.sections],
        regrades=problem.regrades.exclude(stage=Stage.DROPPED).select_related("by").order_by("-pk"),
        **_differences(problem, problem.version, chosen.version, match),
    )


@for_instructors
def regrade(request: HttpRequest, member: Membership, problem_id: int, regrade_id: int) -> HttpResponse:
    """Its progress, then its preview, then its progress again, and then what it did."""
    problem = get_problem(member, problem_id)
    job = get_object_or_404(problem.regrades.select_related("version", "old_version", "by"), pk=regrade_id)
    form = ApplyForm(posted(request))
    if form.is_valid():
        with reporting(request):
            jobs.apply(job, member.user, form.cleaned_data["reason"], form.cleaned_data["may_lower"])
            tasks.ring(job.pk)
        return redirect(job)
    context: dict[str, Any] = {"problem": problem, "regrade": job, "form": form}
    if job.running:
        context["done"], context["total"] = report.progress(job)
    elif job.stage != Stage.DROPPED:
        context["report"] = report.report(job)
    if is_live(request):
        return course_page(request, member, "regrading/state.html", 200, **context)
    context |= _differences(problem, job.old_version, job.version, Match.of(job, job.old_version_id))
    return course_page(request, member, "regrading/regrade.html", 200, **context)


def _differences(
    problem: AssignedProblem, old: ProblemVersion, new: ProblemVersion, match: Match
) -> dict[str, Any]:
    return {
        "replacing": old != new,
        "old_name": versions.name_of(problem, old),
        "new_name": versions.name_of(problem, new),
        "changes": changes.changes(old.problem, new.problem, match),
        "figures": [draw_structure(each) for each in changes.other_figure(old.problem, new.problem, match)],
    }
