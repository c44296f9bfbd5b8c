"""What the site stores about people, courses and their work."""

from courses.models.assignments import AssignedProblem, Assignment, Pool
from courses.models.courses import Course, Upload
from courses.models.drafts import Draft, KeptText
from courses.models.imports import Import, ImportedFile
from courses.models.modes import Counting, Feedback, Mode, Release
from courses.models.people import Membership, Role, Section
from courses.models.regrades import Outcome, Override, Regrade, Stage
from courses.models.timing import Extension, Sitting
from courses.models.users import User
from courses.models.work import Hint, SavedAnswers, Work

__all__ = [
    "AssignedProblem",
    "Assignment",
    "Counting",
    "Course",
    "Draft",
    "Extension",
    "Feedback",
    "Hint",
    "Import",
    "ImportedFile",
    "KeptText",
    "Membership",
    "Mode",
    "Outcome",
    "Override",
    "Pool",
    "Regrade",
    "Release",
    "Role",
    "SavedAnswers",
    "Section",
    "Sitting",
    "Stage",
    "Upload",
    "User",
    "Work",
]
