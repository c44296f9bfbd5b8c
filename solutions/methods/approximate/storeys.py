"""How the portal and the cantilever methods share a storey's load among its columns."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from analysis.runs import Run
from analysis.scalars import simplified
from problems.figures.bodies import Centre
from problems.quantities.wording import capitalised
from problems.units import Kind
from solutions.board import in_a_list, words
from solutions.maths import ZERO, Name, Number, Term, expand, signed, total
from solutions.methods.approximate.pieces import Piece, Storey, called, solving_piece
from solutions.methods.approximate.side_loads import SideLoads
from solutions.solving import solve_together
from solutions.statics import SUM_X, MomentSum, written
from solutions.trusses.equations import solve_in_proportion
from solutions.trusses.stages import Stage, found_by


class Portal(SideLoads):
    rule = (
        "Assume too that each bay is a portal of its own, so that an inner column, which belongs to two bays,"
        " takes twice the shear of an outer one."
    )

    def storey(self, columns: Sequence[Run], joints: Sequence[Piece], known: set[Name]) -> Iterator[Stage]:
        body, name = self.above(columns)
        shears = tuple(self.forces(column)["V"] for column in columns)
        known.update(shears)
        piece = Piece(name, f"Shears in columns {_range(columns)}", self.hinged.equations(body, SUM_X))
        yield Storey(shears, frozenset(), columns, piece)

    def write(self, stage: Stage) -> None:
        if not isinstance(stage, Storey):
            super().write(stage)
            return
        first, *inner, last = stage.finds
        multiples: dict[Name, Term] = {**dict.fromkeys(inner, 2 * first), last: first}
        shares = in_a_list(words(name, " = ", multiple) for name, multiple in multiples.items())
        self.board.say("The columns’ shears balance the side loads, and by the assumption ", shares, ".")
        solve_in_proportion(self.hinged, stage.piece.options[0], first, multiples)


class Cantilever(SideLoads):
    rule = (
        "Assume too that the frame bends like one upright cantilever, so that a column’s axial force is"
        " proportional to its distance from the centroid of its storey’s columns, which have equal areas."
    )

    def storey(self, columns: Sequence[Run], joints: Sequence[Piece], known: set[Name]) -> Iterator[Stage]:
        """Where the hinges are not level the shears have a moment too, and must be found along the way."""
        hinged, (body, name) = self.hinged, self.above(columns)
        axial = tuple(self.forces(column)["N"] for column in columns)
        places = [hinged.structure.nodes[self.hinges[column].node] for column in columns]
        centre = MomentSum((sum(x for x, _ in places) / len(places), places[0][1]), self._centre)
        options, title = hinged.equations(body, centre), f"Axial forces in columns {_range(columns)}"
        known.update(axial)
        if options[0].weights.keys() <= known:
            marked = Centre(centre.about, centre.name)
            yield Storey(axial, frozenset(), columns, Piece(name, title, options, centre=marked))
            return
        inner = [
            stage
            for joint in joints
            for stage in solving_piece(joint._replace(options=joint.options[1:]), known)
        ]
        needs = frozenset(name for stage in inner for name in stage.needs) - found_by(inner) - set(axial)
        finds = (*axial, *(name for stage in inner for name in stage.finds))
        yield Storey(finds, needs, columns, Piece(name, title, hinged.equations(body, SUM_X)), inner)

    def write(self, stage: Stage) -> None:
        if not isinstance(stage, Storey):
            super().write(stage)
            return
        first, multiples = stage.finds[0], self._proportions(stage)
        if stage.joints:
            self._carry(stage, multiples)
        else:
            centre = f"{self._centre}, the centroid at the level of the hinges"
            self.board.say(f"Take moments about {centre}. The shears pass through it.")
            solve_in_proportion(self.hinged, stage.piece.options[0], first, multiples)

    def spare(self) -> list[Piece]:
        """A storey's moments about an outer column's hinge try the axial forces in another way."""
        pieces = super().spare()
        for stage in self.stages:
            if isinstance(stage, Storey):
                first = stage.columns[0]
                at = self.hinged.structure.nodes[self.hinges[first].node]
                options = self.hinged.equations(stage.piece.body, MomentSum(at, self._centre + "′"))
                pieces.append(Piece(stage.piece.name, "", options, centre=Centre(at, self._centre + "′")))
        return pieces

    @property
    def _centre(self) -> str:
        return self.board.free_letter("O", "S", "T")

    def _proportions(self, stage: Storey) -> dict[Name, Term]:
        """Each other column's axial force as a multiple of the first one's."""
        board, first = self.board, stage.finds[0]
        xs = [board.structure.nodes[column.nodes[0]].x for column in stage.columns]
        offsets = [Number(simplified(x - xs[0])) for x in xs]
        board.say(f"Measured from {called(stage.columns[0])}, the centroid of the columns is at")
        centroid = board.find(Name("x̄", kind=Kind.LENGTH), total(offsets) / len(xs))
        arms = [expand(offset - centroid).number for offset in offsets]
        ratios = [-signed(arm) / Number(-arms[0]) * first for arm in arms[1:]]
        cells = zip(stage.columns, arms, stage.finds, [first, *ratios], strict=False)
        board.table(
            ["Column", "Right of the centroid", "Axial force"],
            [
                (
                    called(column),
                    board.amount(arm, Kind.LENGTH),
                    name if name is first else (name, " = ", ratio),
                )
                for column, arm, name, ratio in cells
            ],
        )
        return dict(zip(stage.finds[1:], ratios, strict=False))

    def _carry(self, stage: Storey, multiples: dict[Name, Term]) -> None:
        board, first, [option] = self.board, stage.finds[0], stage.piece.options
        board.say(
            "The hinges are not level, so the shears have a moment too. Find them in terms of ", first, "."
        )
        for name, multiple in multiples.items():
            board.settle(name, multiple)
        for piece, joints in groupby(stage.joints, key=lambda joint: joint.piece):
            board.say(f"From {piece.name}:")
            self.hinged.draw(piece.body, caption=capitalised(piece.name))
            for joint in joints:
                self.write(joint)
        board.step(
            f"Side loads on columns {_range(stage.columns)}", "The shears must balance the side loads."
        )
        equation = written(self.hinged, option.body, option.balance)
        board.show(equation, ZERO, lead=option.balance.lead)
        solve_together(board, [first], [equation])
        for name in stage.finds[1:]:
            board.find(name, name.value)


def _range(columns: Sequence[Run]) -> str:
    return f"{called(columns[0])} {'and' if len(columns) == 2 else 'to'} {called(columns[-1])}"
