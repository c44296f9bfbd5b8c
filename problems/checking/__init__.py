"""What `freebody check` finds out about a problem before any student meets it."""

from problems.checking.report import VARIANTS, Report, check_problem
from problems.checking.variants import vet

__all__ = ["VARIANTS", "Report", "check_problem", "vet"]
