"""Places and unknowns of a free body, in words and by their usual names."""

from analysis.freebodies.body import Arrow, Body
from analysis.freebodies.headings import Heading, parallel

_DIRECTIONS = {
    "right": "to the right",
    "left": "to the left",
    "up": "upward",
    "down": "downward",
    "up-right": "up and to the right",
    "up-left": "up and to the left",
    "down-left": "down and to the left",
    "down-right": "down and to the right",
    "counterclockwise": "counter-clockwise",
    "clockwise": "clockwise",
}


def place_words(at: str) -> str:
    if "-" in at:
        return f"the cut in {member_words(at)}"
    return "an unlabelled point" if at.startswith("_") else at


def member_words(name: str) -> str:
    return name.replace("-", "" if len(name) == 3 else "–")


def direction_words(heading: Heading) -> str:
    return _DIRECTIONS[heading.direction]


def arrow_words(arrow: Arrow) -> str:
    heading = arrow.heading
    text = (
        f"a {'moment' if heading.turns else 'force'} at {place_words(arrow.at)}, {direction_words(heading)}"
    )
    if heading.slope:
        source = member_words(heading.slope) if "-" in heading.slope else "the support"
        text += f" (on the axes of {source})"
    return f"{arrow.name}: {text}" if arrow.name else f"A{text[1:]}"


def usual_name(body: Body, at: str, heading: Heading) -> str:
    """Any heading has one, so that it tells nothing of whether the unknown belongs there."""
    letters = at.replace("-", "").replace("_", "")[:12]
    letters = letters if letters[:1].isalpha() else f"P{letters}"
    if at in body.bars:
        return ("M" if heading.turns else "N") + letters
    sections = [node for node in body.piece.cut_nodes if body.contacts[node].kind != "hinge"]
    if at in sections:
        suffix = letters if len(sections) > 1 else ""
        if heading.turns:
            return "M" + suffix
        layout = body.model.layout
        link, end = next(end for end in layout.ends_at(at) if end[0] in body.piece.links)
        (x, y, _), along = heading.axis(body.slopes), layout.links[link].path.tangent(end)
        for letter, vector in (("N", (x, y)), ("V", (-y, x))):
            if parallel(vector, along):
                return letter + suffix
    if heading.turns or heading.slope:
        return ("M" if heading.turns else "R") + letters
    return letters + ("x" if heading.direction in ("left", "right") else "y")
