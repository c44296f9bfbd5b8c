"""Castigliano's theorem: a movement is the derivative of the strain energy by the load along it."""

from collections.abc import Sequence

from problems.parts import Part
from problems.quantities import DistributionFactor, FixedEndMoment, Function
from solutions import needs
from solutions.asked.movements import give
from solutions.asked.reactions import name_of
from solutions.board import in_a_list, words
from solutions.energy.cases import Released
from solutions.energy.checking import by_chord, recompute
from solutions.energy.closing import check_compatible, condition, own_settlement, solve_for
from solutions.energy.dividing import members_of
from solutions.energy.fitting import require_workable
from solutions.energy.forces import Forces, derivative, real_forces, segments_in, tabulate_segments
from solutions.energy.letters import Letter, letters_for
from solutions.energy.members import Bar, Member, Settlement, Spring
from solutions.energy.redundants import props, shares_a_push
from solutions.energy.releasing import release
from solutions.energy.targets import Target, targets, with_points
from solutions.energy.work import formula, glossary, shares, summed, tabulate_bars
from solutions.errors import Unfit
from solutions.maths import HALF, Label, Name, Term, total, worked
from solutions.methods.base import Method
from solutions.statics import Case
from solutions.steps import Words

_MOST_WRITTEN_OUT = 3  # members, in the strain energy itself


class Castigliano(Method):
    topics = ("energy-methods",)

    def vet(self) -> None:
        needs.require_stable(self.board)
        if needs.degree(self.board) <= 0 and not any(map(needs.is_movement, self.board.variant.parts)):
            raise Unfit("The structure is determinate and no movement is asked, so statics is enough.")
        require_workable(self.board)
        if needs.degree(self.board) <= 0 and not self._wanted():
            raise Unfit("The supports alone fix the movements that are asked.")

    def suits(self) -> bool:
        board = self.board
        if board.pending(DistributionFactor | FixedEndMoment):
            return False
        return needs.degree(board) <= 0 or board.variant.problem.topic in self.topics

    def work(self) -> None:
        board = self.board
        self.names = release(board) if needs.degree(board) > 0 else {}
        self.wanted = self._wanted()
        self.letters = letters_for(board, self.wanted)
        case = self._lettered_case()
        self.members = members_of(board, [case], shares_a_push(board))
        self._state_the_theorem()
        self.forces = real_forces(case, self.members)
        if not self.names:
            self._note_the_forces_written()
        self._differentiate()
        if self.names:
            self._least_work()
        self._put_back(case)
        for letter in self.letters:
            self._movement(letter)

    def check(self) -> None:
        board, forces = self.board, self.forces
        if self.names:
            redundant, name = next(iter(self.names.items()))
            check_compatible(board, redundant, self.members, (forces, self.derivatives[name]))
            return
        letter = self.letters[0]
        pair = forces, self.derivatives[letter.name]
        found = shares(self.members, pair)
        if {segment.run.curved for segment in segments_in(found)} == {False}:
            board.say("Work out ", derivative("U", letter.name), " again, without integrating.")
            recompute(board, self.members, pair, worked(total(each.value.term() for each in found.values())))
        else:
            by_chord(board, self.members, forces, letter.name, letter.handy_size(board))

    def _wanted(self) -> dict[Target, list[Part]]:
        """Not the movements of supports, which need no energy."""
        rigid = "ux" if shares_a_push(self.board) else ""
        return {
            target: parts
            for target, parts in targets(self.board).items()
            if not target.restraint(self.board.structure) and target.motion != rigid
        }

    def _lettered_case(self) -> Released:
        structure = self.board.structure
        loads = [load for load in structure.loads if all(load is not each.replaces for each in self.letters)]
        carried = {letter.name: [letter.load] for letter in self.letters}
        return Released(
            self.board, with_points(structure, self.wanted), self.names, loads, self.names, carried
        )

    def _state_the_theorem(self) -> None:
        board, general = self.board, Forces({})
        energy = Label("U")
        why = words(
            "The derivative of the strain energy ", energy, " by a load is the movement along that load."
        )
        board.step("The strain energy", why, glossary(self.members, general))
        board.show(energy, formula(self.members, (general, general), half=True))
        if self.names:
            board.say("Treat ", in_a_list(self.names.values()), " like any other load, and keep the letter.")
        for letter in self.letters:
            board.say(letter.introduced(board, self._asked(letter)))

    def _note_the_forces_written(self) -> None:
        """A segment's formula gives away what is asked of it, since the loads' values are no secret."""
        board, segments = self.board, segments_in(self.members)
        for part in filter(needs.is_internal_force, board.pending()):
            asked = needs.subject(part)
            assert isinstance(asked, Function)
            written = {node for each in segments if each.letter == asked.name for node in each.run.nodes}
            if len(written.intersection(asked.line(board.variant).nodes)) > 1:
                board.gives_away(part, board.now)

    def _differentiate(self) -> None:
        board, forces = self.board, self.forces
        letters = [*self.names.values(), *(letter.name for letter in self.letters)]
        self.derivatives = {name: forces.differentiated(name) for name in letters}
        board.step("The derivatives")
        strained = shares(
            [member for member in self.members if not isinstance(member, Settlement)], (forces,) * 2
        )
        if 0 < len(strained) <= _MOST_WRITTEN_OUT:
            board.say("With these forces the strain energy is:")
            board.show(Label("U"), HALF * total(share.written[0] for share in strained.values()))
        board.say(
            "There is no need to work ",
            Label("U"),
            " out: differentiate the forces first, and add up afterwards.",
        )
        columns = [forces, *self.derivatives.values()]
        tabulate_segments(board, self.members, columns)
        for kinds, heading, force in ((Bar, "Bar", "N"), (Spring | Settlement, "Reaction", "R")):
            rows = [
                [m.name, *(each[m].term() for each in columns)] for m in self.members if isinstance(m, kinds)
            ]
            if rows:
                board.table([heading, *(each.label(force) for each in columns)], rows)
        if self.letters:
            dummies = any(not letter.replaces for letter in self.letters)
            board.say("Only now can the loads take their real values.", " A dummy load is zero." * dummies)
        for letter in self.letters:
            board.find(letter.name, letter.size)

    def _least_work(self) -> None:
        board, equations = self.board, list[tuple[Term, Term]]()
        for redundant, name in self.names.items():
            members, moved = own_settlement(self.members, redundant)
            pair = self.forces, self.derivatives[name]
            why = words(
                "The derivative by ",
                name,
                " is the movement along it. ",
                condition(board, self.members, redundant),
            )
            which = f", for redundant {len(equations) + 1}" * (len(self.names) > 1)
            board.step(f"Least work{which}", why, self._of_settlements(members, pair[1]))
            board.show(formula(members, pair), moved)
            tabulate_bars(board, members, [pair])
            sides = summed(board, members, pair)
            if len(sides) > 1:
                board.show(*sides)
            board.show(worked(sides[-1]), moved, lead="So" if len(sides) > 1 else "In all")
            equations.append((worked(sides[-1]), moved))
        board.step("The redundants" if len(equations) > 1 else "The redundant")
        solve_for(board, list(self.names.values()), equations)

    def _put_back(self, case: Released) -> None:
        """Hand what statics found in letters to the shared statics, where a question may need it."""
        board, own = self.board, Case.own(self.board)
        if not any(needs.is_solved_for(p) and not needs.is_movement(p) for p in board.pending()):
            return
        held = [
            prop for prop in props(board.structure) if prop.component in case.unknowns.reactions(prop.node)
        ]
        pairs = [(prop.name(own), prop.name(case)) for prop in held]
        pairs += [(bar.force(own), bar.force(case)) for bar in self.members if isinstance(bar, Bar)]
        found = [(name, lettered.value) for name, lettered in pairs if lettered.value and not name.value]
        if not self.names:
            board.written_in_letters |= {name: each.step for name, each in pairs if each.step is not None}
        if found:
            board.step("The real forces", "Put the values into the forces that statics gave in letters.")
        for name, value in found:
            board.find(name, value)

    def _movement(self, letter: Letter) -> None:
        board, parts = self.board, self.wanted[letter.target]
        pair, slope = (self.forces, self.derivatives[letter.name]), derivative("U", letter.name)
        settling = self._of_settlements(self.members, pair[1])
        board.step(
            parts[0].description, "The derivative by ", letter.name, " is the movement along it.", settling
        )
        along = (
            Name("Δ", letter.name.symbol.text.replace("_", ""), parts[0].kind) if letter.sign < 0 else None
        )
        board.show(along or self._asked(letter), *[slope] * (not settling), formula(self.members, pair))
        tabulate_bars(board, self.members, [pair])
        sides = summed(board, self.members, pair)
        if along:
            board.find(along, *sides)
            board.say(letter.name, f" acts against the sense that is asked, which is {letter.target.sense}.")
        give(board, parts, *([-along] if along else sides))

    def _asked(self, letter: Letter) -> Name:
        return name_of(self.board, self.wanted[letter.target][0])

    def _of_settlements(self, members: Sequence[Member], virtual: Forces) -> Words:
        return glossary([member for member in members if isinstance(member, Settlement)], virtual)


METHOD = Castigliano
