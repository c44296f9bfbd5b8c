"""Placeholder."""


def given(variant, part, conventions):
    return {}


def key(variant, part):
    return {}
