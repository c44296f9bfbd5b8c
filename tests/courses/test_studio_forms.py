"""What the forms panel is told."""

import pytest

from courses.services import drafts
from problems.editing.blanks import BLANKS

BEAM = BLANKS["beam"]


@pytest.fixture
def draft(room):
    return drafts.start(room.teacher, BEAM)


def test_an_edit_is_made_to_the_text_sent_and_is_not_stored(room, teacher, draft):
    edit = {"action": "change", "section": "loads", "index": 0, "field": "force", "value": "9"}
    reply = teacher.post(room.url("draft-forms", draft.pk), edit | {"source": BLANKS["truss"]}).json()
    assert reply["source"] == BLANKS["truss"].replace("force: 30", "force: 9")
    draft.refresh_from_db()
    assert draft.source == BEAM


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"action": "read", "source": ""}, "a map of keys"),
        ({"action": "read", "source": "#" * 200_001}, "at most 200 kB"),
        ({"action": "paint"}, "no such action"),
        ({"action": "add", "section": "arcs"}, "no section"),
        ({"action": "kind", "section": "loads", "value": "wind"}, "not a kind of load"),
        ({"action": "vary", "section": "loads", "field": "size"}, "no field"),
        ({"action": "remove", "section": "details"}, "needs its title"),
    ],
)
def test_what_cannot_be_done_is_refused_in_words(room, teacher, draft, fields, cause):
    reply = teacher.post(room.url("draft-forms", draft.pk), {"source": BEAM} | fields).json()
    assert cause in reply["refusal"]
