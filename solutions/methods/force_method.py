"""The force method: release the redundants, and find the values that close the gaps."""

from itertools import combinations_with_replacement

from problems.quantities import DistributionFactor, FixedEndMoment
from problems.units import Kind
from solutions import needs
from solutions.board import words
from solutions.energy.cases import Released, next_mark
from solutions.energy.closing import check_compatible, condition, movement_kind, own_settlement, solve_for
from solutions.energy.dividing import members_of
from solutions.energy.fitting import require_workable
from solutions.energy.forces import Forces, real_forces, segments_in, tabulate_segments, unit_forces
from solutions.energy.members import Bar, Settlement
from solutions.energy.redundants import Kink, Redundant, Tie, shares_a_push
from solutions.energy.releasing import release
from solutions.energy.work import formula, glossary, shares, summed, tabulate_bars
from solutions.errors import Unfit
from solutions.maths import ONE, ZERO, Label, Name, Term, expand, filled, summands, total
from solutions.methods.base import Method
from solutions.senses import sense_words
from solutions.statics import Case


class ForceMethod(Method):
    topics = ("force-method", "arches")

    def vet(self) -> None:
        needs.require_stable(self.board)
        if needs.degree(self.board) <= 0:
            raise Unfit("The structure is determinate, so it has no redundant to release.")
        require_workable(self.board)

    def suits(self) -> bool:
        of_spans = self.board.pending(DistributionFactor | FixedEndMoment)
        return not of_spans and (needs.degree(self.board) <= 2 or bool(self.board.structure.arcs))

    def work(self) -> None:
        self.names = release(self.board)
        self._load_cases()
        gaps = self._gaps()
        self._compatibility(gaps, self._flexibilities())
        self._superpose_bars()

    def check(self) -> None:
        final = {
            member: sum((self.units[r][member] * name for r, name in self.names.items()), self.loaded[member])
            for member in self.members
        }
        if segments_in(self.members):
            self.board.say("Add each unit case, times its redundant, to the case of the loads.")
        for segment in segments_in(self.members):
            added = self._superposed(segment.letter)
            self.board.show(Label(segment.letter), added, final[segment].term(), lead=segment.name)
        first = next(iter(self.names))
        check_compatible(self.board, first, self.members, (Forces(final), self.units[first]))

    def _load_cases(self) -> None:
        board, structure = self.board, self.board.structure
        loaded = Released(board, structure, self.names, structure.loads, mark="0")
        marks = {redundant: next_mark(board) for redundant in self.names}
        cases = {
            r: Released(board, structure, self.names, (), {r: ONE}, mark=marks[r], unit=True) for r in marks
        }
        self.members = members_of(board, [loaded, *cases.values()], shares_a_push(board))
        board.say("First it carries the loads alone. The subscript 0 marks that case.")
        strained = [member for member in self.members if not isinstance(member, Settlement)]
        self.loaded = real_forces(loaded, strained, "0", "Moments under the loads")
        self.units: dict[Redundant, Forces] = {}
        for redundant, case in cases.items():
            name, mark = self.names[redundant], marks[redundant]
            board.step(
                f"Case {mark}: a unit redundant", "Take off the loads, and apply ", name, " = 1 alone."
            )
            if not isinstance(redundant, Tie | Kink):
                case.draw_supported("The released structure under the unit redundant")
            self.units[redundant] = unit_forces(case, self.members, mark)

    def _gaps(self) -> dict[Redundant, Name]:
        board, gaps = self.board, {}
        why = "By virtual work, a unit case measures the released structure’s movement along its redundant."
        first = next(iter(self.units))
        said = glossary(own_settlement(self.members, first)[0], self.units[first])
        board.step("Movements under the loads", why, said)
        tabulate_segments(board, self.members, [self.loaded, *self.units.values()])
        tabulate_bars(board, self.members, [(self.loaded, unit) for unit in self.units.values()])
        for redundant, unit in self.units.items():
            members, pair = own_settlement(self.members, redundant)[0], (self.loaded, unit)
            gaps[redundant] = gap = Name("δ", f"{unit.mark}0", movement_kind(redundant))
            board.show(gap, formula(members, pair), note=redundant.movement)
            board.find(gap, *summed(board, members, pair, in_full=len(self.units) == 1))
        return gaps

    def _flexibilities(self) -> dict[tuple[Redundant, Redundant], Name]:
        board, units, found = self.board, self.units, {}
        board.step("Movements under unit redundants", "The same sum, with a unit case in place of the loads.")
        if len(units) > 1:
            ij, ji = Label("δ", "ij"), Label("δ", "ji")
            board.say(
                ij, " is the movement along redundant i in case j. By Maxwell’s theorem it equals ", ji, "."
            )
        apart = []
        pairs = list(combinations_with_replacement(units, 2))
        tabulate_bars(board, self.members, [(units[one], units[other]) for one, other in pairs])
        for one, other in pairs:
            name, pair = Name("δ", units[one].mark + units[other].mark), (units[one], units[other])
            if not shares(self.members, pair):
                found[one, other] = found[other, one] = board.settle(name, ZERO)
                apart.append(name)
                continue
            sides = summed(board, self.members, pair, in_full=len(units) == 1)
            unit = board.unit(movement_kind(one), sides[-1])
            per = f"{unit} per {board.unit(self.names[other].kind)}" if unit else ""
            found[one, other] = found[other, one] = board.find(
                name, formula(self.members, pair), *sides, note=per
            )
        if apart:
            board.show(*apart, ZERO, note="nothing is strained in both cases")
        return found

    def _compatibility(
        self, gaps: dict[Redundant, Name], flexibilities: dict[tuple[Redundant, Redundant], Name]
    ) -> None:
        board, equations = self.board, []
        board.step("Compatibility")
        for redundant, gap in gaps.items():
            moved = own_settlement(self.members, redundant)[1]
            left = gap + total(flexibilities[redundant, other] * name for other, name in self.names.items())
            board.say(condition(board, self.members, redundant))
            board.show(left, moved)
            equations.append((filled(left), moved))
        solve_for(board, list(self.names.values()), equations)

    def _superpose_bars(self) -> None:
        board, own = self.board, Case.own(self.board)
        bars = [bar for bar in self.members if isinstance(bar, Bar) and not bar.force(own).value]
        if not bars:
            return
        board.step("The bar forces", "Add each unit case, times its redundant, to the case of the loads.")
        board.show(Label("N"), self._superposed("N"))
        rows = []
        for bar in bars:
            parts = [self.loaded[bar], *(self.units[r][bar] * name for r, name in self.names.items())]
            force = board.settle(bar.force(own), total(part.term() for part in parts))
            sense = sense_words(force.sense, expand(force))
            result = words(board.amount(force, Kind.FORCE), f" ({sense})" * bool(sense))
            rows.append([bar.name, *(part.term() for part in parts), result])
        header = [board.headed(part, Kind.FORCE) for part in summands(self._superposed("N"))]
        board.table(["Bar", *header, Label("N")], rows)

    def _superposed(self, letter: str) -> Term:
        return self.loaded.label(letter) + total(
            self.units[r].label(letter) * n for r, n in self.names.items()
        )


METHOD = ForceMethod
