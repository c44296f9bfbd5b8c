"""Placeholder."""

from problems.quantities.arguments import Reader

READERS: dict[str, Reader] = {}
