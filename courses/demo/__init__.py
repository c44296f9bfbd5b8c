"""The demo course: its logins, its assignments, and a simulated class with marked work."""

from courses.demo.accounts import ensure_demo

__all__ = ["ensure_demo"]
