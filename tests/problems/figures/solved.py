"""Get at the figures of a solution."""

from problems.figures.diagrams import offered_diagrams
from tests.problems.figures.drawn import groups, labels, tree


def symbols(**examples):
    return {"parameters": {name: {"symbol": True, "example": value} for name, value in examples.items()}}


def shown(variant):
    return [offer.name for offer in offered_diagrams(variant) if offer.wanted]


def figure_of(variant, name):
    return next(offer for offer in offered_diagrams(variant) if offer.name == name).draw()


def values(figure):
    root = tree(figure)
    signed = [*groups(root, "positive"), *groups(root, "negative")]
    return sorted(label.strip() for label in labels(*signed) if label not in "+−")
