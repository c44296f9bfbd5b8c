"""Small problems written in a test."""

from textwrap import dedent

from problems.answers import json_record
from problems.problem import read_problem


def problem_of(text):
    """The format and title come last, so that line numbers are those of `text` after its first newline."""
    return read_problem(dedent(text).lstrip("\n").rstrip() + "\nformat: 1\ntitle: Test\n", "test.yaml")


def answers(structure, *asked, more=""):
    """The example variant's answers, for a structure given as the inside of a flow map."""
    asks = "".join(f"\n  - {quantity}" for quantity in asked)
    problem = problem_of(f"structure: {{{' '.join(structure.split())}}}\nask:{asks}\n{dedent(more)}")
    found = list(json_record(problem.variant())["answers"].values())
    return found[0] if len(found) == 1 else found
