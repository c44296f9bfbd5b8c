"""Influence lines, and the worst that a train of moving loads can do."""

from analysis.influence.effects import Effect, MotionEffect, ReactionEffect, SectionEffect
from analysis.influence.envelopes import Envelope
from analysis.influence.lines import InfluenceLines
from analysis.influence.trains import Train, greatest_effect

__all__ = [
    "Effect",
    "Envelope",
    "InfluenceLines",
    "MotionEffect",
    "ReactionEffect",
    "SectionEffect",
    "Train",
    "greatest_effect",
]
