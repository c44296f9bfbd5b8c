"""The hand methods: a module or a package for each name in `problems.methods`."""

from importlib import import_module

from solutions.methods.base import Method


def method_class(name: str) -> type[Method]:
    return import_module(f"{__name__}.{name.replace('-', '_')}").METHOD
