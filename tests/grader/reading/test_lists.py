import pytest

from grader.reading.lists import read_distances
from grader.reading.text import Unreadable, clean
from tests.grader.reading.fields import DISTANCE, METRIC


def read(text):
    return tuple(sorted({each.value for each in read_distances(clean(text), DISTANCE, METRIC, longest=8)}))


@pytest.mark.parametrize(
    "text",
    [
        "1.5; 4",
        "4;1,5",
        "1.5, 4",
        "1.5,4",
        "[4, 3/2]",
        "1.5 and 4 m",
        "x=1.5m,x=4m",
        "1500 mm; 4 m;",
        "4; 1 1/2; 4",
    ],
)
def test_a_list_in_any_order_and_spelling(text):
    assert read(text) == (1.5, 4)


@pytest.mark.parametrize("text", ["none", "None.", "no zeros", "[]", "∅"])
def test_none_is_the_empty_list(text):
    assert read(text) == ()


@pytest.mark.parametrize(("text", "places"), [("4,53", (4.53,)), ("0,5", (0.5,)), ("1.125,4", (1.125, 4))])
def test_a_comma_that_can_mean_only_one_thing_in_the_figure(text, places):
    assert read(text) == places


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,5", "1.5 for one place, or 1; 5 for two"),
        ("1.5 4", "with ; between"),
        ("1,2,3", "with ; between"),
        (";", "with ; between"),
        ("1500; 4000 mm", "Only some"),
        ("2-4", "stretch"),
        ("1.5; 4 kN", "unit of force"),
    ],
)
def test_doubtful_lists_are_refused(text, cause):
    with pytest.raises(Unreadable, match=cause):
        read(text)
