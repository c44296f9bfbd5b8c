from django.contrib.auth.views import LogoutView
from django.urls import URLPattern, URLResolver, include, path, register_converter
from django.urls.converters import IntConverter

from courses.views import (
    accounts,
    answering,
    assignments,
    courses,
    exports,
    gradebook,
    hints,
    library,
    printing,
    regrading,
    schema,
    sharing,
    solutions,
)
from courses.views.access import staff
from courses.views.access import students as student_access
from courses.views.studio import editing, page, previews, publishing, starting, trying


class _Id(IntConverter):
    regex = "[0-9]{1,18}"  # a longer number overflows the database's integers


register_converter(_Id, "id")

_in_an_assignment = [
    path("", assignments.overview, name="assignment"),
    path("build/", assignments.build, name="build"),
    path("add/", library.browse, name="pick"),
    path("settings/", assignments.settings, name="assignment-settings"),
    path("release/", assignments.release, name="release"),
    path("delete/", assignments.delete, name="delete-assignment"),
    path("gradebook/", gradebook.table, name="assignment-gradebook"),
    path("gradebook.csv", exports.as_csv, name="assignment-csv"),
    path("exports/", exports.page, name="assignment-exports"),
    path("problems.zip", sharing.export_assignment, name="export-assignment"),
    path("print/", printing.choose, name="print"),
    path("print/sheets/", printing.sheets, name="print-sheets"),
    path("print/key/", printing.key, name="print-key"),
    path("mistakes/", gradebook.class_mistakes, name="mistakes"),
]

_in_a_draft = [
    path("", page.edit, name="draft"),
    path("save/", page.save, name="save-draft"),
    path("forms/", editing.forms, name="draft-forms"),
    path("preview/", previews.figure_and_answers, name="draft-preview"),
    path("diagrams/", previews.diagrams, name="draft-diagrams"),
    path("check/", previews.check, name="draft-check"),
    path("try/", trying.trial, name="trial"),
    path("try/reading/", trying.reading, name="trial-reading"),
    path("try/plotting/", trying.plotting, name="trial-plotting"),
    path("solution/", trying.solution, name="draft-solution"),
    path("publish/", publishing.publish, name="publish-draft"),
    path("versions/", publishing.versions, name="draft-versions"),
    path("restore/", publishing.restore, name="restore-draft"),
    path("delete/", publishing.delete, name="delete-draft"),
]

_in_a_course: list[URLPattern | URLResolver] = [
    path("", courses.overview, name="course"),
    path("settings/", courses.settings, name="course-settings"),
    path("join-code/", courses.change_join_code, name="join-code"),
    path("staff/", staff.overview, name="staff"),
    path("invitations/", student_access.everyone, name="invitations"),
    path("students/<id:student_id>/access/", student_access.one, name="student-access"),
    path("assignments/new/", assignments.settings, name="new-assignment"),
    path("assignments/<id:assignment_id>/", include(_in_an_assignment)),
    path("problems/<id:problem_id>/", answering.problem, name="problem"),
    path("problems/<id:problem_id>/reading/", answering.reading, name="reading"),
    path("problems/<id:problem_id>/plotting/", answering.plotting, name="plotting"),
    path("problems/<id:problem_id>/carry/", answering.carry, name="carry"),
    path("problems/<id:problem_id>/versions/", regrading.choose, name="versions"),
    path("problems/<id:problem_id>/regrades/<id:regrade_id>/", regrading.regrade, name="regrade"),
    path("problems/<id:problem_id>/restart/", answering.restart, name="restart"),
    path("problems/<id:problem_id>/fresh/", answering.fresh, name="fresh"),
    path("problems/<id:problem_id>/hints/", hints.steps, name="hints"),
    path("problems/<id:problem_id>/solution/", solutions.own, name="solution"),
    path("library/", library.browse, name="library"),
    path("library/upload/", sharing.upload, name="upload"),
    path("library/problems.zip", sharing.export, name="export"),
    path("imports/<id:import_id>/", sharing.report, name="import"),
    path("imports/<id:import_id>/mend/", sharing.mend, name="mend"),
    path("library/uploads/<name>/remove/", library.remove, name="remove-upload"),
    path("library/<shelf>/<name>/", library.preview, name="preview"),
    path("library/<shelf>/<name>/figure.svg", library.figure, name="figure"),
    path("library/<shelf>/<name>/source.yaml", library.source, name="source"),
    path("library/<shelf>/<name>/solution/", library.solution, name="preview-solution"),
    path("gradebook/", gradebook.table, name="gradebook"),
    path("gradebook.csv", exports.as_csv, name="csv"),
    path("exports/", exports.page, name="exports"),
    path("studio/", starting.overview, name="studio"),
    path("studio/new/", starting.start, name="new-draft"),
    path("studio/<id:draft_id>/", include(_in_a_draft)),
    path("students/", courses.students, name="students"),
    path("students/<id:student_id>/", gradebook.student, name="student"),
    path("students/<id:student_id>/problems/<id:problem_id>/", gradebook.work, name="work"),
    path("students/<id:student_id>/problems/<id:problem_id>/override/", regrading.override, name="override"),
    path(
        "students/<id:student_id>/problems/<id:problem_id>/solution/",
        solutions.of_student,
        name="work-solution",
    ),
]

urlpatterns = [
    path("", courses.home, name="home"),
    path("problem.schema.json", schema.problem_schema, name="problem-schema"),
    path("login/", accounts.SignIn.as_view(), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("signup/", accounts.sign_up, name="signup"),
    path("setup/<code>/", accounts.set_up, name="set-up"),
    path("password/", accounts.ChangePassword.as_view(), name="password"),
    path("join/", accounts.join, name="join"),
    path("join/<code>/", accounts.join_link, name="join-link"),
    path("courses/new/", courses.create, name="new-course"),
    path("courses/<id:course_id>/", include(_in_a_course)),
]
