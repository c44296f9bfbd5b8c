"""Moment distribution: lock the joints, then release them in rounds until all are in balance."""

from solutions.board import in_a_list
from solutions.errors import Unfit
from solutions.maths import ZERO, Name, expand, total
from solutions.methods.moment_distribution.correction import Correction, require_correctable
from solutions.methods.moment_distribution.rounds import Distribution
from solutions.methods.moment_distribution.settlements import find_settlement_moments
from solutions.methods.moment_distribution.symmetry import is_symmetric
from solutions.methods.moment_distribution.table import distribute
from solutions.spans.factors import asked_factors, factor, find_factors
from solutions.spans.fixed_ends import find_fixed_end_moments, fixed_end_moment
from solutions.spans.known import find_known_moments, state_free_ends
from solutions.spans.method import EndMomentMethod
from solutions.spans.span import Span


class MomentDistribution(EndMomentMethod):
    topics = ("moment-distribution",)

    @property
    def modified(self) -> bool:
        """As the factors are asked."""
        rules = [modified for _, modified in asked_factors(self.board)]
        return any(rules) or not rules

    def vet(self) -> None:
        super().vet()
        if any(support.springs for support in self.board.structure.supports):
            raise Unfit("It takes the supports to be rigid, and this structure has a spring.")
        self.correction = None
        if self.sway.sways and not is_symmetric(self.sway):
            require_correctable(self.sway)
            self.correction = Correction(self.sway)

    def find_end_moments(self) -> None:
        board, skeleton = self.board, self.skeleton
        self._introduce()
        asked = [span.near for span, rule in asked_factors(board) if rule == skeleton.modified]
        find_factors(board, sorted({*skeleton.joints, *asked}), skeleton.modified)
        find_fixed_end_moments(board, skeleton.spans)
        settled = {} if self.correction else find_settlement_moments(self.sway)
        find_known_moments(skeleton)
        factors = {
            end: factor(end, skeleton.modified) for node in skeleton.joints for end in skeleton.at(node)
        }
        if self.correction:
            self.correction.distribute(factors)
        elif skeleton.joints or skeleton.released:
            moments = {end: end.moment for end in skeleton.ends if not end.moment.value}
            distribute(Distribution(skeleton, factors, settled), moments)
        else:
            self._stay_locked(settled)

    def _introduce(self) -> None:
        board, skeleton = self.board, self.skeleton
        still = "The structure and its loads are symmetric, so it does not sway."
        if self.correction:
            self.correction.introduce()
        else:
            board.step("The joints that can turn", still if self.sway.sways else "No joint is free to sway.")
            for sway in self.sway.sways:
                board.settle(sway, ZERO)
        board.say("Take end moments as positive clockwise.")
        if skeleton.joints:
            board.say(
                "Lock ", in_a_list(skeleton.joints), " against turning, to be released and balanced later."
            )
        if free := list(dict.fromkeys(end.near for end in skeleton.released)):
            board.say(
                "At ",
                in_a_list(free),
                " a span's end is free to turn. It is released once and then left free, so nothing is "
                "carried over to it, and its span has the modified stiffness.",
            )
            state_free_ends(skeleton)
        if not skeleton.joints and not free:
            board.say("Every end is fixed, so there is nothing to distribute.")

    def _stay_locked(self, settled: dict[Span, Name]) -> None:
        self.board.step(
            "End moments", "No joint is released, so each end keeps the moment that it has when locked."
        )
        for end in self.skeleton.ends:
            causes = fixed_end_moment(end), settled.get(end, ZERO)
            acting = [each for each in causes if expand(each)]
            self.board.find(end.moment, total(acting))
            if len(acting) == 1 and isinstance(acting[0], Name):  # it was found under that name
                end.moment.step = acting[0].step


METHOD = MomentDistribution
