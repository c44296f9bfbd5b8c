"""The parser's tables are kept beside the bytecode, and nothing depends on their being there."""

import sys

import pytest

from problems.expressions import grammar, parsing


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    monkeypatch.setattr(grammar, "cache_from_source", lambda _: tmp_path / "kept" / "grammar.pyc")
    return tmp_path / "kept"


def operation_of(text):
    return grammar.build_parser(start="sum", parser="lalr").parse(text).data


def test_the_tables_are_built_once(folder, monkeypatch):
    folder.mkdir()
    assert operation_of("1 + 2 * 3") == "add"
    monkeypatch.setattr(sys.modules["lark.lark"], "load_grammar", lambda *_: pytest.fail("built again"))
    assert operation_of("(1 + 2) * 3") == "multiply"
    assert len(list(folder.iterdir())) == 1


def test_files_and_answers_are_read_alike_from_kept_tables(folder):
    folder.mkdir()
    trees = []
    for _ in range(2):
        files, answers = (parsing._parser.__wrapped__(implied) for implied in (False, True))
        trees.append(
            [files.parse("-a^2 < b or c = 1", "condition"), answers.parse("3q/2L sqrt(2) - ⟨x-1⟩^2", "sum")]
        )
    assert trees[0] == trees[1]
    assert trees[1][0].operator == "or"
    assert len(list(folder.iterdir())) == 2


def test_damaged_tables_are_built_again(folder):
    folder.mkdir()
    operation_of("1 + 2")
    [kept] = folder.iterdir()
    kept.write_bytes(kept.read_bytes()[:200])
    assert operation_of("1 - 2") == "subtract"


def test_a_folder_that_cannot_be_written_is_done_without_in_silence(folder, capsys):
    assert operation_of("1 / 2") == "divide"
    assert capsys.readouterr().err == ""
