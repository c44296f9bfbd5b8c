"""A course, the people in it and the problem files that they uploaded."""

from functools import cache
from zoneinfo import ZoneInfo

from django.db import models
from django.urls import reverse

from courses import join_codes
from courses.models.people import Membership, Role
from courses.models.users import User
from problems.figures import Conventions
from problems.models import ProblemVersion
from problems.posing import Posing
from problems.variant import Variant

_conventions = cache(Conventions)  # a page asks for them with every number that it prints


class DecimalMark(models.TextChoices):
    """How numbers are printed, and what a typed `1,234` means. `12.5` and `12,5` are read in any course."""

    UNSET = "", "Not set: the student is asked to retype 1,234"
    POINT = ".", "Point: 1,234 is over a thousand"
    COMMA = ",", "Comma: 1,234 is just over one"


_SIDES = [("above", "Above a beam"), ("below", "Below a beam")]
_FACES = [("tension", "On the tension side"), ("compression", "On the compression side")]
_REACTIONS = [("xy", "By axis: Ax and Ay"), ("HV", "By direction: HA and VA")]
_ROTATIONS = [("clockwise", "Clockwise, like end moments"), ("counterclockwise", "Counter-clockwise")]
_COUNTS = [("all", "Includes the horizontal unknowns"), ("vertical", "Leaves out the horizontal unknowns")]


class Course(models.Model):
    title = models.CharField(max_length=120)
    time_zone = models.CharField(max_length=64, default="UTC")
    decimal_mark = models.CharField(max_length=1, choices=DecimalMark, blank=True)
    moment_side = models.CharField(max_length=16, choices=_FACES, default="tension")
    positive_shear = models.CharField(max_length=16, choices=_SIDES, default="above")
    positive_axial = models.CharField(max_length=16, choices=_SIDES, default="above")
    reactions = models.CharField(max_length=2, choices=_REACTIONS, default="xy")
    rotations = models.CharField(max_length=16, choices=_ROTATIONS, default="clockwise")
    beam_degree = models.CharField(max_length=16, choices=_COUNTS, default="all")
    join_code = models.CharField(max_length=join_codes.LENGTH, unique=True, default=join_codes.new_code)
    joining_open = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def conventions(self) -> Conventions:
        sides = self.moment_side, self.positive_shear, self.positive_axial
        return _conventions(*sides, self.reactions, self.decimal_mark or ".")

    @property
    def posing(self) -> Posing:
        """For variants that are drawn from now on. A stored one keeps its own."""
        return Posing(self.rotations == "clockwise", self.beam_degree == "vertical")

    def pose(self, variant: Variant) -> Variant:
        """One that is not stored, as a student who opened its problem now would be asked it."""
        return variant.posed(self.posing.suited_to(variant.problem))

    @property
    def shown_join_code(self) -> str:
        return join_codes.show_code(self.join_code)

    def students(self) -> "models.QuerySet[Membership]":
        """Those who are in the class now."""
        return self.all_students().filter(dropped_at=None)

    def all_students(self) -> "models.QuerySet[Membership]":
        """With those who were dropped."""
        return self.memberships.filter(role=Role.STUDENT).select_related("user")


class Upload(models.Model):
    """A problem file of the course's own. Other courses never see it."""

    course = models.ForeignKey(Course, models.PROTECT, related_name="uploads")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, related_name="+")
    uploaded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField(auto_now_add=True)
    draft = models.ForeignKey("Draft", models.PROTECT, null=True, blank=True, related_name="uploads")
    number = models.PositiveIntegerField(default=1)  # among the draft's versions, which may repeat a text

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["course", "version"], condition=models.Q(draft=None), name="one_upload_a_file"
            ),
            models.UniqueConstraint(fields=["draft", "number"], name="one_upload_a_number"),
        ]

    def __str__(self) -> str:
        return self.version.title
