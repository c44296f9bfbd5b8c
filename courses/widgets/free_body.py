"""The free-body widget's figure, places and directions. Every place is offered every direction."""

from collections.abc import Iterator
from typing import Any

from analysis.freebodies.body import Body
from analysis.freebodies.headings import INCLINED, LEVEL, TURNS, Heading, is_inclined, parallel
from analysis.structure import Direction
from courses.notation import with_decimal_mark, with_reaction_names
from courses.widgets.base import Drawing
from grader.answers.free_body import asked, body_of
from grader.answers.free_body.reading import MAX_ARROWS, MAX_EQUATIONS, MAX_NAME
from grader.trials import in_general
from problems.figures.free_body import draw_free_body
from problems.figures.inclination import direction_words as inclination_words
from problems.free_bodies.wording import direction_words, member_words, place_words, usual_name
from problems.units import Kind
from problems.variant import Variant


class FreeBodyDrawing(Drawing):
    def given(self) -> dict[str, Any]:
        variant, part, conventions = self.variant, self.part, self.conventions
        body = body_of(variant.numeric, part)
        figure, spots = draw_free_body(variant, body.piece, part.description)
        same = _same_slopes(body_of(in_general(variant), part))
        headings = [Heading(direction) for direction in (*LEVEL, *TURNS)]
        headings += [Heading(way, slope) for slope in dict.fromkeys(same.values()) for way in INCLINED]
        units = [variant.units.of(kind).name for kind in (Kind.FORCE, Kind.LENGTH)]
        return {
            "figure": figure.with_decimal_mark(conventions.decimal_mark).svg,
            "places": [
                {
                    "at": at,
                    "words": spot.words,
                    "label": member_words(at) if at in body.bars else spot.words.removeprefix("the point "),
                    "x": round(spot.point.real, 1),
                    "y": round(-spot.point.imag, 1),
                    "crowding": spot.crowding,
                    "cut": at in body.bars or at in body.piece.cut_nodes,
                    "names": [self._named(usual_name(body, at, heading)) for heading in headings],
                }
                for at, spot in spots.items()
            ],
            "remark": remark_on(body),
            "headings": [
                each | {name: with_decimal_mark(each[name], conventions) for name in ("words", "group")}
                for each in _described(variant, body, headings)
            ],
            "slopes": same,
            "symbols": part.symbols,
            "equations": asked(part).equations,
            "units": "" if part.symbols else " and ".join(units),
            "most": {"forces": MAX_ARROWS, "equations": MAX_EQUATIONS, "name": MAX_NAME},
        }

    def key(self) -> Any:
        key = self.variant.answer(self.part).to_json()
        for force in key["forces"]:
            force["name"] = self._named(force["name"])
        return key | ({"equations": [*map(self._named, key["equations"])]} if "equations" in key else {})

    def _named(self, text: str) -> str:
        return with_reaction_names(text, self.variant, self.conventions)


def remark_on(body: Body) -> str:
    """Where a student may wonder why the figure lacks something."""
    loading, structure = body.model.loading, body.model.structure
    loaded = {load[0] for load in (*loading.forces, *loading.couples)}
    sentences = []
    for node in body.piece.cut_nodes:
        if things := ["load"] * (node in loaded) + ["support"] * bool(structure.support_at(node)):
            verb = "go" if things[1:] else "goes"
            sentences.append(
                f"The {' and the '.join(things)} at {place_words(node)} {verb} with the part cut away."
            )
    return " ".join(sentences)


def _same_slopes(body: Body) -> dict[str, str]:
    """For each inclined slope, the first that has the same four directions."""
    inclined = {name: vector for name, vector in body.slopes.items() if is_inclined(vector)}
    return {
        name: next(other for other, v in inclined.items() if parallel(v, (x, y)) or parallel(v, (-y, x)))
        for name, (x, y) in inclined.items()
    }


def _described(variant: Variant, body: Body, headings: list[Heading]) -> Iterator[dict[str, Any]]:
    for heading in headings:
        x, y, turn = map(float, heading.axis(body.slopes))
        words, group = direction_words(heading), ""
        if slope := heading.slope:
            along = parallel((x, y), body.slopes[slope])
            if "-" in slope:
                arc = body.model.layout.run(*slope.split("-")).curved
                of = f"the arc at {slope.partition('-')[0]}" if arc else member_words(slope)
                words, group = f"{words}, {'along' if along else 'square to'} {of}", f"Axes of {of}"
            else:
                support = variant.structure.support_at(slope)
                assert support is not None
                way = support.direction if along else _square_to(support.direction)
                words = inclination_words(way, 1 if float(way.x) * x > 0 else -1)
                group = f"Axes of the support at {slope}"
        drawn = {"x": round(x, 3), "y": round(-y, 3), "turn": turn}
        yield heading._asdict() | drawn | {"words": words, "group": group}


def _square_to(way: Direction) -> Direction:
    angle = None if way.angle is None else way.angle + 90
    return Direction(-way.y, way.x, angle, way.slope and (-way.slope[1], way.slope[0]))
