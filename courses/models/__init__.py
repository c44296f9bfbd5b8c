"""What the site stores about people, courses and their work."""

from courses.models.access import AccessLink, Delivery, Purpose
from courses.models.assignments import AssignedProblem, Assignment, Pool
from courses.models.courses import Course, Upload
from courses.models.drafts import Draft, KeptText
from courses.models.imports import Import, ImportedFile
from courses.models.modes import Counting, Feedback, Mode, Release
from courses.models.people import Matched, Membership, Role, Section
from courses.models.queries import Query
from courses.models.regrades import Outcome, Override, Regrade, Stage
from courses.models.rosters import RosterUpload
from courses.models.spares import Spare
from courses.models.timing import Extension, Sitting
from courses.models.users import User
from courses.models.work import Hint, SavedAnswers, Work

__all__ = [
    "AccessLink",
    "AssignedProblem",
    "Assignment",
    "Counting",
    "Course",
    "Delivery",
    "Draft",
    "Extension",
    "Feedback",
    "Hint",
    "Import",
    "ImportedFile",
    "KeptText",
    "Matched",
    "Membership",
    "Mode",
    "Outcome",
    "Override",
    "Pool",
    "Purpose",
    "Query",
    "Regrade",
    "Release",
    "Role",
    "RosterUpload",
    "SavedAnswers",
    "Section",
    "Sitting",
    "Spare",
    "Stage",
    "Upload",
    "User",
    "Work",
]
