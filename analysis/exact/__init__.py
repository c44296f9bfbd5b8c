"""Exact arithmetic with symbols, for the same solver. Only this package imports SymPy."""

from analysis.exact.arithmetic import EXACT

__all__ = ["EXACT"]
