"""Importing and exporting problems. For instructors alone."""

from django.contrib import messages
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from courses.forms.uploads import UploadForm
from courses.models import ImportedFile, Membership
from courses.permissions import for_instructors, get_assignment
from courses.services import library
from courses.services.errors import Refused
from courses.services.exports.cells import file_name
from courses.services.sharing import importing
from courses.services.sharing.packing import pack
from courses.services.sharing.unpacking import is_one_file
from courses.views.pages import course_page, download, is_live, reporting, whole_number
from problems.errors import ProblemError


@for_instructors
def upload(request: HttpRequest, member: Membership) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        try:
            return _take(request, member, form.cleaned_data["file"])
        except Refused as refusal:
            form.add_error(None, f"Nothing was added. {refusal}")
    return _upload_page(request, member, form)


def _take(request: HttpRequest, member: Membership, files: list[UploadedFile]) -> HttpResponse:
    """One file leads to its problem, or back to the form with its faults. More lead to their report."""
    alone = is_one_file(files)
    batch = importing.begin(member.course, files)
    importing.advance(batch, member.user)
    if not alone:
        return redirect(batch)
    file = batch.files.get()
    if not file.upload:
        return _upload_page(request, member, UploadForm(), file)
    if file.state == ImportedFile.State.ADDED:
        messages.success(request, f"{file.name} passed its check and is in your uploads.")
    else:
        messages.info(request, f"{file.name} is in your uploads already.")
    for warning in file.remarks:
        messages.warning(request, str(ProblemError(**warning, file=file.name)))
    batch.delete()
    return redirect("preview", member.course_id, library.UPLOADS, file.upload.pk)


def _upload_page(
    request: HttpRequest, member: Membership, form: UploadForm, refused: ImportedFile | None = None
) -> HttpResponse:
    earlier = [batch for batch in importing.recent(member.course) if not refused or batch != refused.batch]
    return course_page(request, member, "library/upload.html", form=form, file=refused, earlier=earlier)


@for_instructors
def report(request: HttpRequest, member: Membership, import_id: int) -> HttpResponse:
    """Each POST checks some more of the files."""
    batch = get_object_or_404(member.course.imports, pk=import_id)
    if request.method == "POST":
        importing.advance(batch, member.user)
        if not is_live(request):
            return redirect(batch)
    return course_page(request, member, "library/import.html", report=importing.report(batch))


@for_instructors
@require_POST
def mend(request: HttpRequest, member: Membership, import_id: int) -> HttpResponse:
    batch = get_object_or_404(member.course.imports, pk=import_id)
    file = get_object_or_404(batch.files, pk=whole_number(request.POST.get("file", "")))
    with reporting(request):
        return redirect("draft", member.course_id, importing.mend(file, member).pk)
    return redirect(batch)


@for_instructors
def export(request: HttpRequest, member: Membership) -> HttpResponse:
    """The posted problems, or the topic in the address, or else the course's own."""
    entries, title = library.entries(member.course), f"{member.course.title} problems"
    if request.method == "POST":
        chosen = set(request.POST.getlist("problem"))
        entries = [entry for entry in entries if f"{entry.shelf}/{entry.name}" in chosen]
        lack = "Select the problems to download first."
    else:
        topic = request.GET.get("topic") or library.UPLOADS
        entries = [entry for entry in entries if entry.shelf == topic]
        title = title if topic == library.UPLOADS else topic
        lack = "There are no problems there to download."
    if not entries:
        messages.error(request, lack)
        return redirect("library", member.course_id)
    return _zip(pack(entry.problem for entry in entries), title)


@for_instructors
def export_assignment(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    problems = [each.version.problem for each in assignment.problems.select_related("version")]
    if not problems:
        messages.error(request, "This assignment has no problems to download.")
        return redirect("build", member.course_id, assignment.pk)
    return _zip(pack(problems, numbered=True), assignment.title)


def _zip(content: bytes, title: str) -> HttpResponse:
    return download(content, "application/zip", file_name(title, ".zip"))
