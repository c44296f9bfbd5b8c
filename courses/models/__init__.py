"""What the site stores about people, courses and their work."""

from courses.models.assignments import AssignedProblem, Assignment, Feedback
from courses.models.courses import Course, Membership, Role, Upload
from courses.models.users import User
from courses.models.work import Work

__all__ = [
    "AssignedProblem",
    "Assignment",
    "Course",
    "Feedback",
    "Membership",
    "Role",
    "Upload",
    "User",
    "Work",
]
