"""What the site stores about people, courses and their work."""

from courses.models.users import User

__all__ = ["User"]
