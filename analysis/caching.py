"""`cached_property`, without the lock that Python 3.11 shares among all instances of a class.

With that lock, one slow solve holds up every other thread that asks any variant for its solution.
Python 3.12 removed it, so this module can go when 3.11 does.
"""

import functools
from typing import TYPE_CHECKING

__all__ = ["cached_property"]

if TYPE_CHECKING:
    from functools import cached_property
else:

    class cached_property(functools.cached_property):
        def __get__(self, instance: object, owner: type | None = None) -> object:
            if instance is None:
                return self
            return instance.__dict__.setdefault(self.attrname, self.func(instance))
