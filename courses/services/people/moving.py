"""Moving all that hangs from one membership to another. What hangs from a Work goes with it."""

from collections.abc import Callable

from django.db.models import Model, QuerySet

from courses.models import AccessLink, Extension, Membership, Override, Sitting, Spare, Work
from courses.services import exams
from courses.services.errors import Refused
from courses.services.terms import terms_for


def _work(kept: Membership, other: Membership) -> None:
    """The two series on a problem become one. It ends with the kept login's, unless that one is untouched."""
    theirs = list(other.work.select_for_update().values_list("problem", flat=True))
    for problem_id in set(kept.work.filter(problem__in=theirs).values_list("problem", flat=True)):
        both = Work.objects.filter(problem=problem_id, member__in=[kept, other])
        submitted = set(both.filter(variant__submissions__isnull=False).values_list("member", flat=True))
        typed = set(both.filter(saved__isnull=False).values_list("member", flat=True))
        first, last = sorted([other, kept], key=lambda member: (member.pk in submitted, member.pk in typed))
        offset = max(both.filter(member=first).values_list("number", flat=True))
        for work in both.filter(member=last).order_by("-number"):
            both.filter(pk=work.pk).update(number=work.number + offset)
    other.work.update(member=kept)


def _overrides(kept: Membership, other: Membership) -> None:
    """The last row counts, so one's withdrawal must not come after an override that stands for the other."""
    rows = list(
        Override.objects.filter(
            member__in=[kept, other], problem__in=other.overrides.values("problem")
        ).order_by("pk")
    )
    latest = {(row.problem_id, row.member_id): row for row in rows}
    standing = {row.pk for row in latest.values() if row.points is not None or row.excused}
    old = [row.pk for row in rows]
    for row in sorted(rows, key=lambda row: row.pk in standing):
        row.pk, row.member = None, kept
        row.save_base(raw=True, force_insert=True)  # raw keeps its time
    Override.objects.filter(pk__in=old).delete()


def _extensions(kept: Membership, other: Membership) -> None:
    """Of two on one assignment, the more generous of each term."""
    for theirs in other.extensions.filter(assignment__in=kept.extensions.values("assignment")):
        own = kept.extensions.filter(assignment=theirs.assignment_id)
        both = own.get(), theirs
        own.update(
            opens_at=min((each.opens_at for each in both if each.opens_at), default=None),
            due_at=max((each.due_at for each in both if each.due_at), default=None),
            extra_minutes=max(each.extra_minutes for each in both),
            reason="; ".join(dict.fromkeys(each.reason for each in both if each.reason))[:500],
        )
        theirs.delete()
    other.extensions.update(member=kept)


def _sittings(kept: Membership, other: Membership) -> None:
    """Of two at one exam the one that ended later stands, so that the answers of both are in time.

    What was saved is submitted first, since a pool may not give `kept` a problem that `other` only typed in.
    """
    for theirs in other.sittings.select_related("assignment__course"):
        exam = theirs.assignment
        sat = [terms for member in (kept, other) if (terms := terms_for(member, exam)).sitting]
        if not all(terms.closed for terms in sat):
            raise Refused(f"One of them is sitting “{exam}” now. Merge them when it ends.")
        for member in (kept, other):
            if not exams.collect(member, exam):
                raise Refused(f"The saved answers to “{exam}” could not be handed in, so nothing is merged.")
        for terms in sorted(sat, key=lambda terms: terms.closes_at)[:-1]:
            if terms.sitting:
                terms.sitting.delete()
    other.sittings.update(member=kept)


def _links(kept: Membership, other: Membership) -> None:
    """They stay as a record. None may go on to open the place or the login of `kept`."""
    AccessLink.objects.filter(member=other).revoke()
    other.links.update(member=kept)


def _spares(kept: Membership, other: Membership) -> None:
    Spare.objects.filter(member=other).delete()


def _sections(kept: Membership, other: Membership) -> None:
    kept.sections.add(*other.sections.all())


# Every model that refers to a membership, in the order of moving. A test holds it complete.
MOVES: dict[type[Model], Callable[[Membership, Membership], None]] = {
    Sitting: _sittings,
    Work: _work,
    Spare: _spares,
    Override: _overrides,
    Extension: _extensions,
    AccessLink: _links,
    Membership.sections.through: _sections,
}


def with_nothing_to_move(members: QuerySet[Membership]) -> QuerySet[Membership]:
    """But for their sections."""
    return members.filter(**{f"{each.name}__isnull": True for each in Membership._meta.related_objects})
