"""What `freebody check` finds out about a problem before any student meets it."""

from problems.checking.report import VARIANTS, Report, broken_conditions, check_problem
from problems.checking.variants import vet

__all__ = ["VARIANTS", "Report", "broken_conditions", "check_problem", "vet"]
