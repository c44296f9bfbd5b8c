"""A course's sections, and who is in them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from django.db import transaction
from django.db.models import Count, Q, QuerySet

from courses.models import Course, Membership, Section
from courses.services.errors import Refused
from courses.services.people import rows

Place = Membership.sections.through


@transaction.atomic
def name_section(section: Section, name: str) -> Section:
    """A new one, or one that exists. Later rosters still find it by the name that they had for it."""
    rows.lock(section.course_id)
    others = section.course.sections.exclude(pk=section.pk)
    if any(other.name.casefold() == name.casefold() for other in others):
        raise Refused(f"There is already a section named “{name}”.")
    section.name = name
    section.save()
    return section


def delete_section(section: Section) -> None:
    """Its students stay in the course."""
    if titles := list(section.extensions.values_list("assignment__title", flat=True)):
        listed = ", ".join(f"“{title}”" for title in titles)
        raise Refused(f"“{section}” has an extension on {listed}. Remove that first.")
    section.delete()


@transaction.atomic
def place(section: Section, students: QuerySet[Membership], *, only: bool = False) -> None:
    """With `only`, they leave their other sections."""
    if only:
        Place.objects.filter(membership__in=students).delete()
    section.members.add(*students)


def with_sizes(course: Course) -> QuerySet[Section]:
    return course.sections.annotate(size=Count("members", filter=Q(members__dropped_at=None))).order_by(
        "name"
    )


def names_by_member(course: Course) -> dict[int, list[str]]:
    names = defaultdict(list)
    for member_id, name in Place.objects.filter(section__course=course).values_list(
        "membership", "section__name"
    ):
        names[member_id].append(name)
    return {member_id: sorted(theirs) for member_id, theirs in names.items()}


class Placing:
    """Where a file puts people. It never takes them out of a section that no roster has named."""

    def __init__(self, course: Course, in_file: Iterable[str]) -> None:
        sections = list(course.sections.all())
        self._now = names_by_member(course)
        self._ours = {section.name.casefold(): section.name for section in sections}
        self._ours |= {each.roster_name.casefold(): each.name for each in sections if each.roster_name}
        self.named = {self._ours.setdefault(name.casefold(), name): name for name in in_file}
        self.new = sorted(self.named.keys() - {section.name for section in sections})
        self._by_hand = {section.name for section in sections if not section.roster_name} - self.named.keys()

    def now(self, student: Membership) -> list[str]:
        return self._now.get(student.pk, [])

    def after(self, student: Membership, in_file: Sequence[str]) -> list[str]:
        if not in_file:
            return self.now(student)
        given = {self._ours[name.casefold()] for name in in_file}
        return sorted(given | self._by_hand.intersection(self.now(student)))
