import pytest
from django.db import transaction

from problems import store
from problems.errors import ProblemError
from problems.models import FrozenError, ProblemVersion, StoredVariant
from problems.problem import read_problem
from problems.store import draw_variant, publish

pytestmark = pytest.mark.django_db

CANTILEVER = """
format: 1
title: Cantilever
topic: reactions
parameters:
  L: {from: 2, to: 9, step: 0.1}
  P: {from: 1, to: 1000, step: 1}
structure:
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: fixed}
  loads:
    - {at: B, force: P}
ask:
  - Rm(A)
"""


def published(text=CANTILEVER, name="cantilever.yaml"):
    return publish(read_problem(text, name))


def test_the_same_text_is_the_same_version_and_an_edit_is_a_new_one():
    version = published()
    assert (version.title, version.topic, version.source) == ("Cantilever", "reactions", CANTILEVER)
    assert published(name="copy.yaml") == version
    assert published(CANTILEVER + "# edited\n") != version
    assert ProblemVersion.objects.count() == 2


def test_a_name_that_no_database_can_hold_is_mended():
    assert published(name="a\0b\udce9.yaml").name == "a�b�.yaml"


def test_a_version_is_parsed_once():
    published()
    assert ProblemVersion.objects.get().problem is ProblemVersion.objects.get().problem


def test_versions_and_variants_never_change():
    version = published()
    variant = draw_variant(version)
    version.source = "edited"
    for change in (
        version.save,
        variant.save,
        lambda: ProblemVersion.objects.update(source="edited"),
        lambda: version.variants.update(parameters={}),
        lambda: ProblemVersion.objects.bulk_update([version], ["source"]),
    ):
        with pytest.raises(FrozenError), transaction.atomic():
            change()
    assert ProblemVersion.objects.get().source == CANTILEVER


def test_each_draw_has_its_own_seed_and_keeps_its_numbers():
    version = published()
    for _ in range(5):
        draw_variant(version)
    rows = StoredVariant.objects.all()
    assert len({row.seed for row in rows}) == 5
    for row in rows:
        assert row.variant.parameters == version.problem.variant(row.seed).parameters


def test_the_stored_values_define_the_variant_and_not_the_seed():
    StoredVariant.objects.create(version=published(), seed=0, parameters={"L": 2.5, "P": 4})
    variant = StoredVariant.objects.get().variant
    assert variant.answer(variant.parts[0]) == pytest.approx(2.5 * 4)


def test_a_broken_variant_is_never_given_out(monkeypatch):
    # The roller holds the beam only when it does not push along it.
    version = published(
        CANTILEVER.replace("{A: fixed}", "{A: pin, B: {type: roller, direction: angle}}")
        .replace("parameters:", "parameters:\n  angle: {choices: [90, 0]}")
        .replace("Rm(A)", "Ry(B)")
    )
    seeds = {version.problem.variant(seed).parameters["angle"]: seed for seed in range(20)}
    draws = iter([seeds[0], seeds[0], seeds[90]])
    monkeypatch.setattr(store.secrets, "randbits", lambda bits: next(draws, seeds[0]))
    assert draw_variant(version).parameters["angle"] == 90
    with pytest.raises(ProblemError, match=r"cantilever\.yaml"):
        draw_variant(version)
    assert StoredVariant.objects.count() == 1


@pytest.mark.parametrize("new_ones", [0, 1])
def test_numbers_that_a_student_has_had_are_not_solved_to_be_passed_over(monkeypatch, new_ones):
    version, solved = published(CANTILEVER), []
    seeds = {str(version.problem.variant(seed).parameters): seed for seed in range(20)}
    *old, new = list(seeds.values())[:3]
    draws = iter([*old * 9, *[new] * new_ones])
    monkeypatch.setattr(store.secrets, "randbits", lambda bits: next(draws, old[0]))
    monkeypatch.setattr(store, "solved", solved.append)
    had = [version.problem.variant(seed).parameters for seed in old]
    assert (draw_variant(version, had=had).seed, len(solved)) == (new if new_ones else old[0], 1)
