"""What the site stores about people, courses and their work."""

from courses.models.assignments import AssignedProblem, Assignment
from courses.models.courses import Course, Membership, Role, Upload
from courses.models.drafts import Draft, KeptText
from courses.models.imports import Import, ImportedFile
from courses.models.modes import Feedback, Mode
from courses.models.regrades import Outcome, Override, Regrade, Stage
from courses.models.users import User
from courses.models.work import Hint, Work

__all__ = [
    "AssignedProblem",
    "Assignment",
    "Course",
    "Draft",
    "Feedback",
    "Hint",
    "Import",
    "ImportedFile",
    "KeptText",
    "Membership",
    "Mode",
    "Outcome",
    "Override",
    "Regrade",
    "Role",
    "Stage",
    "Upload",
    "User",
    "Work",
]
