"""Units of measure: a file's own, and the others that a parameter or an answer may be given in."""

import math
import re
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from analysis.functions.printing import SUPERSCRIPTS

_POUND = 4.4482216152605
_INCH = 0.0254

# Sizes in newtons and metres.
FORCES = {"N": 1.0, "kN": 1e3, "MN": 1e6, "lb": _POUND, "kip": 1e3 * _POUND}
LENGTHS = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "in": _INCH, "ft": 12 * _INCH}


class Powers(NamedTuple):
    force: int = 0
    length: int = 0
    angle: int = 0


class Kind(Enum):
    """What a number measures. Marking has one scale for each kind."""

    FORCE = "force", Powers(1, 0)
    MOMENT = "moment", Powers(1, 1)
    LENGTH = "length", Powers(0, 1)
    DISPLACEMENT = "displacement", Powers(0, 1)
    ROTATION = "rotation", Powers(angle=1)
    FORCE_PER_LENGTH = "force per length", Powers(1, -1)
    BENDING_STIFFNESS = "bending stiffness", Powers(1, 2)
    DISPLACEMENT_PER_FORCE = "displacement per force", Powers(-1, 1)
    ROTATION_PER_FORCE = "rotation per force", Powers(-1, 0, 1)
    RATIO = "pure number", Powers()

    def __init__(self, noun: str, powers: Powers) -> None:
        self.noun = noun
        self.powers = powers


@dataclass(frozen=True)
class Unit:
    """`name` is how pages print it; `size` is in newtons, metres and radians."""

    name: str
    powers: Powers
    size: float


@dataclass(frozen=True)
class Units:
    """The force and length in which every number of a file is given."""

    force: str = "kN"
    length: str = "m"

    def of(self, kind: Kind) -> Unit:
        force, length, angle = kind.powers
        factors = [(self.force, force), (self.length, length), ("rad", angle)]
        return Unit(_spell(factors), kind.powers, self._size(kind.powers))

    def per(self, unit: Unit) -> float:
        """How many of the file's own units make one `unit`."""
        return float(f"{unit.size / self._size(unit.powers):.15g}")

    def _size(self, powers: Powers) -> float:
        return FORCES[self.force] ** powers.force * LENGTHS[self.length] ** powers.length


_STRESSES = {"Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "psi": _POUND / _INCH**2}
_STRESSES |= {"ksi": 1e3 * _STRESSES["psi"], "psf": _STRESSES["psi"] / 144, "ksf": _STRESSES["psi"] / 0.144}
_SIMPLE = [
    *(Unit(name, Powers(1, 0), size) for name, size in FORCES.items()),
    *(Unit(name, Powers(0, 1), size) for name, size in LENGTHS.items()),
    *(Unit(name, Powers(1, -2), size) for name, size in _STRESSES.items()),
    Unit("plf", Powers(1, -1), _POUND / LENGTHS["ft"]),
    Unit("klf", Powers(1, -1), 1e3 * _POUND / LENGTHS["ft"]),
    Unit("rad", Powers(angle=1), 1.0),
    Unit("mrad", Powers(angle=1), 1e-3),
    Unit("°", Powers(angle=1), math.pi / 180),
]
_BY_NAME = {unit.name.lower(): unit for unit in _SIMPLE}
_ALIASES = {
    "kip": ("k", "kips"),
    "lb": ("lbs", "lbf"),
    "in": ("inch", "inches"),
    "ft": ("foot", "feet"),
    "rad": ("rads", "radian", "radians"),
    "°": ("deg", "degree", "degrees", "º"),
}
_BY_NAME |= {alias: _BY_NAME[name] for name, aliases in _ALIASES.items() for alias in aliases}
_PLAIN_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_FACTOR = re.compile(
    rf"(?P<join>[\s·⋅•*.×-]*|\s*/\s*)(?P<name>{'|'.join(sorted(_BY_NAME, key=len, reverse=True))})"
    r"(?:\^?(?P<power>[1-4]))?",
    re.IGNORECASE,
)
_MAX_UNIT_LENGTH = 24


def read_unit(text: str) -> Unit | None:
    """The unit written as `kNm`, `kip-ft`, `kN/m`, `cm^4` and the like; None if it is not one."""
    text = text.strip().translate(_PLAIN_DIGITS)
    if not 0 < len(text) <= _MAX_UNIT_LENGTH:
        return None
    factors: list[tuple[Unit, int]] = []
    position = 0
    while position < len(text):
        match = _FACTOR.match(text, position)
        # "mN" is a millinewton or a metre-newton, and never the meganewton that it spells in any case.
        if not match or (match["join"] and not factors) or match["name"] == "mN":
            return None
        power = int(match["power"] or 1) * (-1 if "/" in match["join"] else 1)
        factors.append((_BY_NAME[match["name"].lower()], power))
        position = match.end()
    return Unit(
        _spell([(unit.name, power) for unit, power in factors]),
        Powers(*(sum(unit.powers[i] * power for unit, power in factors) for i in range(3))),
        math.prod(unit.size**power for unit, power in factors),
    )


def _spell(factors: list[tuple[str, int]]) -> str:
    def raised(name: str, power: int) -> str:
        return name if power == 1 else name + str(power).translate(SUPERSCRIPTS)

    above = "·".join(raised(name, power) for name, power in factors if power > 0)
    return above + "".join("/" + raised(name, -power) for name, power in factors if power < 0)
