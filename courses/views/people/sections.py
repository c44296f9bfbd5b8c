"""Adding, renaming and deleting sections."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from courses.forms.people import SectionForm
from courses.models import Membership, Section
from courses.permissions import for_instructors
from courses.services.errors import Refused
from courses.services.people import sections
from courses.views.pages import course_page, posted, reporting


@for_instructors
def overview(request: HttpRequest, member: Membership) -> HttpResponse:
    form = SectionForm(posted(request))
    if _named(request, form, Section(course=member.course)):
        return redirect("sections", member.course_id)
    return course_page(
        request, member, "people/sections.html", form=form, sections=sections.with_sizes(member.course)
    )


@for_instructors
def edit(request: HttpRequest, member: Membership, section_id: int) -> HttpResponse:
    section = get_object_or_404(sections.with_sizes(member.course), pk=section_id)
    if "delete" in request.POST:
        with reporting(request, f"“{section}” is deleted. Its students are still in the course."):
            sections.delete_section(section)
        return redirect("sections", member.course_id)
    form = SectionForm(posted(request), initial={"name": section.name})
    if _named(request, form, section):
        return redirect("sections", member.course_id)
    return course_page(request, member, "people/section.html", form=form, section=section)


def _named(request: HttpRequest, form: SectionForm, section: Section) -> bool:
    if form.is_valid():
        try:
            sections.name_section(section, form.cleaned_data["name"])
        except Refused as refusal:
            form.add_error("name", str(refusal))
        else:
            messages.success(request, f"The section “{section}” is saved.")
    return form.is_valid()
