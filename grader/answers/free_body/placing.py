"""Whether the arrows at each place span what can act there."""

from collections.abc import Sequence

import numpy as np

from analysis.freebodies.body import Arrow, Body, rank
from analysis.freebodies.contacts import Contact
from analysis.freebodies.headings import Heading
from grader.results import Note
from problems.free_bodies.wording import place_words

_NOUNS = {"fixed": "fixed support", "section": "cut", "release": "released end"}
_ONLY_ALONG = {
    "roller": "a roller exerts one force, square to its surface",
    "link": "a link exerts one force, along itself",
    "guide": "a guide exerts no force in the direction in which it slides",
    "spring": "a spring exerts a force only along itself",
    "release": "a released end passes on no force in the direction in which it slides",
    "bar": "a pin-ended bar carries one force, along itself",
}


def judge_arrows(body: Body, arrows: Sequence[Arrow]) -> tuple[float, list[Note]]:
    """Each unknown that is needed earns a share, and each arrow too many costs one.

    An impossible arrow that stands in for a missing one at its place is one mistake, not two.
    """
    places: dict[str, list[int]] = {at: [] for at in body.contacts}
    for index in range(len(arrows)):
        places.setdefault(_meant_for(body, arrows, index), []).append(index)
    lost, notes = 0, []
    for at, indices in places.items():
        contact = body.contacts.get(at)
        kept: list[Heading] = []
        impossible = 0
        for index in indices:
            arrow, where = arrows[index], {"at": arrows[index].at, "force": index}
            if not contact or not _spans(body, contact.headings, arrow.heading):
                impossible += 1
                notes.append(Note(*_why_not(body, arrow, contact), where))
            elif _spans(body, kept, arrow.heading):
                lost += 1
                text = f"{_called(arrow)} adds nothing to what you have already drawn there."
                notes.append(Note(text, "reaction-repeated", where))
            else:
                kept.append(arrow.heading)
        missing = 0
        if contact and not (contact.enough and _spans(body, kept, contact.enough)):
            missing = len(contact.headings) - len(kept)
            notes += [Note(text, "reaction-missing", {"at": at}) for text in _missing(contact, kept)]
        lost += max(missing, impossible)
    needed = sum(len(contact.headings) for contact in body.contacts.values())
    return max(0, 1 - lost / needed), notes


def _spans(body: Body, headings: Sequence[Heading], other: Heading) -> bool:
    axes = np.array([heading.axis(body.slopes) for heading in (*headings, other)], dtype=float)
    return rank(axes) == rank(axes[:-1])


def _meant_for(body: Body, arrows: Sequence[Arrow], index: int) -> str:
    """A cut bar's force may be drawn at its joint, if the joint's own support has no use for the arrow."""
    arrow = arrows[index]
    bars = [
        name
        for name, bar in body.bars.items()
        if bar.near == arrow.at
        and _spans(body, body.contacts[name].headings, arrow.heading)
        and all(other.at != name for other in arrows)
    ]
    if not bars:
        return arrow.at
    here = [other.heading for other in arrows if other.at == arrow.at]
    earlier = [other.heading for other in arrows[:index] if other.at == arrow.at]
    alike, before = (sum(_spans(body, [h], arrow.heading) for h in some) for some in (here, earlier))
    own = body.contacts.get(arrow.at)
    if own and _spans(body, own.headings, arrow.heading) and (not arrow.heading.slope or alike > len(bars)):
        bars.insert(0, arrow.at)
    return bars[min(before, len(bars) - 1)]


def _called(arrow: Arrow) -> str:
    noun = "moment" if arrow.heading.turns else "force"
    return " ".join(filter(None, ["The", noun, arrow.name, "at", place_words(arrow.at)]))


def _why_not(body: Body, arrow: Arrow, contact: Contact | None) -> tuple[str, str]:
    if contact is None:
        inside = (
            "Forces between parts of the body cancel"
            if body.piece.links
            else "Each cut bar acts along itself"
        )
        cause = (
            f"no support was removed there, and nothing was cut. {inside}, and the loads are drawn already"
        )
        return f"{_called(arrow)} does not act on this body: {cause}.", "nothing-acts"
    if arrow.heading.turns:
        noun = "pin-ended bar" if contact.kind == "bar" else _NOUNS.get(contact.kind, contact.kind)
        return f"{_called(arrow)} cannot act: this {noun} does not resist turning.", "moment-impossible"
    cause = (
        _ONLY_ALONG[contact.kind] if not all(h.turns for h in contact.headings) else "no force is held there"
    )
    return f"{_called(arrow)} cannot act in that direction: {cause}.", "force-impossible"


def _missing(contact: Contact, kept: Sequence[Heading]) -> list[str]:
    place, noun = place_words(contact.at), _NOUNS.get(contact.kind, contact.kind)
    needed, drawn = (sum(not h.turns for h in headings) for headings in (contact.headings, kept))
    texts = []
    if drawn < needed:
        why = f"a {noun} can exert a force in any direction, which takes two components"
        if contact.kind == "section":
            why = "a cut member carries both an axial force and a shear force"
        texts.append(f"A force is missing at {place}: {why if needed == 2 else _ONLY_ALONG[contact.kind]}.")
    if len(kept) - drawn < len(contact.headings) - needed:
        why = (
            "a cut member carries a bending moment"
            if contact.kind == "section"
            else f"this {noun} resists turning"
        )
        texts.append(f"A moment is missing at {place}: {why}.")
    return texts
