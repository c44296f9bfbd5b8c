"""Whole problems to type into: a cantilever with nodes at 0, 2 and 6, under a load made of any symbols."""

import json
from functools import cache

from grader.answers import answer_type
from tests.grader.asked import variant


@cache
def asking(ask, symbols=""):
    """A symbol alpha is the load's direction."""
    names = symbols.split()
    load = {"at": "C", "force": " + ".join(name for name in names if name != "alpha") or 10}
    load |= {"direction": "alpha"} if "alpha" in names else {}
    body = f"""
  type: beam
  nodes: {{A: 0, B: 2, C: 6}}
  supports: {{A: fixed}}
  loads: [{json.dumps(load)}]
parameters: {json.dumps({name: {"symbol": True, "example": 2} for name in names})}
"""
    return variant(body, ask)


def reading(asked, text):
    kind = answer_type(asked.parts[0])
    return kind.read(kind.cleaned(text, ""), asked, asked.parts[0])
