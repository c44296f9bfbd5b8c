import pytest

from grader.marking import check_readable, mark
from problems.variant import Variant
from tests.grader.asked import BUILT_IN, FOUR_POINT, KING_POST, OVERHANG, result_of, variant

STIFF = FOUR_POINT + "  EI: 1.0e9\n"  # midspan deflects Pa(3L² − 4a²)/24EI = 230/3EI
LOOSE = FOUR_POINT.replace("A: pin", "A: {type: roller, direction: right}")


@pytest.mark.parametrize(
    ("structure", "ask", "accepted", "refused"),
    [
        (KING_POST, "N(A-D)", "-50.5|-49.5|50 C|50400 N (C)", "-50.51|-49.49|50|50 T|0"),
        (KING_POST, "N(B-D)", "0|-0.04|0 lb|0 T", "0.5|-0.1"),
        (KING_POST, {"find": "N(A-D)", "tolerance": "5%"}, "-52.5|-47500 N", "-52.6|-47400 N"),
        (KING_POST, {"find": "N(B-D)", "tolerance": "5%"}, "0.04", "0.1"),
        (KING_POST, {"find": "N(A-D)", "tolerance": "0.01%"}, "-50.005|-50004 N", "-50.01|-50010 N"),
        (KING_POST, {"find": "N(B-D)", "tolerance": "0.1%"}, "0|0.004", "0.04"),
        (KING_POST, {"find": "Ry(A)", "unit": "N"}, "40000|40 kN|8.99 kip", "40|40000 kN"),
        (STIFF, "uy(A-B, 3)", "-7.67e-8|7.67e-5 mm down", "0|-1e-9|-7.5e-8"),
        (FOUR_POINT, "uy(A-B, 3)", "-76.7|-230/3EI|76.7/EI down", "76.7/EI"),
        (OVERHANG, "M(A-C, B)", "-44|44 hogging", "44|44 sagging"),
        (OVERHANG, "M(C-A, B)", "44|44 hogging", "-44|44 sagging"),
        (OVERHANG, "absmax(M(A-C))", "44", "-44"),
        (OVERHANG, "argmax(M(A-C))", "2.27|34/15|x = 2267 mm", "3|2.3"),
        (FOUR_POINT, "argmax(M(A-B))", "2|3.1|4|4.03", "1.9|4.1"),
        (BUILT_IN, "argmin(M(A-B))", "0|6", "3"),
        (FOUR_POINT, "zeros(V(A-B))", "2|3.5|4", "none|1"),
        (FOUR_POINT, "zeros(M(A-B))", "none", "0; 6|3"),
        (BUILT_IN, "zeros(M(A-B))", "1.27; 4.73|3+√3; 3-√3", "none|1; 5"),
        (BUILT_IN, "degree", "3|3.0|three|6 - 3", "2|3.01|-3"),
        (BUILT_IN, "classification", "indeterminate|Statically Indeterminate.", "determinate|unstable"),
        (LOOSE, "classification", "unstable|a mechanism", "determinate"),
    ],
)
def test_the_limits_of_a_right_answer(structure, ask, accepted, refused):
    for verdict, texts in (("correct", accepted), ("wrong", refused)):
        for text in texts.split("|"):
            assert result_of(structure, ask, text).verdict == verdict, text


@pytest.mark.parametrize(
    ("text", "score"), [("1.27", 1 / 2), ("1.27; 3", 1 / 2), ("0; 1.27; 4.73; 6", 2 / 4)]
)
def test_a_list_that_is_partly_right_earns_its_share(text, score):
    result = result_of(BUILT_IN, "zeros(M(A-B))", text)
    assert (result.verdict, result.score) == ("partial", score)


def test_one_place_is_not_counted_twice():
    assert result_of(BUILT_IN, "zeros(M(A-B))", "1.27; 1.268").score == 1 / 2


def test_a_word_that_is_not_a_choice_is_unreadable():
    result = result_of(BUILT_IN, "classification", "not determinate")
    assert result.verdict == "unreadable"
    assert "indeterminate" in result.feedback


def test_the_score_is_weighted_by_points():
    asks = [{"find": "Ry(A)", "points": 3}, "Ry(B)", "M(A-C, B)", "Rx(A)", "classification"]
    asked = variant(OVERHANG, *asks)
    result = mark(asked, {"Ry(A)": "22.7", "Ry(B)": "60", "M(A-C, B)": "1,234", "Rx(A)": " \u200b "})
    assert result.score == pytest.approx(3 / 7)
    assert [(part.verdict, part.weight, part.first_attempt_only) for part in result.parts.values()] == [
        ("correct", 3, False),
        ("wrong", 1, False),
        ("unreadable", 1, False),
        ("blank", 1, False),
        ("blank", 1, True),
    ]


def test_readability_is_checked_without_the_key(monkeypatch):
    asked = variant(OVERHANG, "Ry(A)", "Ry(B)", "zeros(M(A-C))", "argmax(M(A-C))", "degree")
    assert asked.parts
    for giveaway in ("answer", "solution", "scale"):
        monkeypatch.delattr(Variant, giveaway)
    answers = {
        "Ry(A)": "22.7 left",
        "Ry(B)": "5",
        "zeros(M(A-C))": "4,53",
        "argmax(M(A-C))": "2",
        "degree": "0",
    }
    assert list(check_readable(asked, answers)) == ["Ry(A)"]
