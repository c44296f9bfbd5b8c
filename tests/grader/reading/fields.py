"""Fields to type into, without a problem behind them."""

from grader.reading.measures import read_measure
from grader.reading.text import clean
from problems.parts import Form, Part, Sense
from problems.units import Kind, Units

METRIC = Units()


def field(kind, sense=Sense.NONE, over="", unit=None, units=METRIC):
    return Part("key", None, Form.NUMBER, kind, None, "", sense, unit or units.of(kind), over)


def read(text, part, units=METRIC):
    return read_measure(clean(text), part, units).formula.value


UPWARD = field(Kind.FORCE, Sense.UP)
RIGHTWARD = field(Kind.FORCE, Sense.RIGHT)
INCLINED = field(Kind.FORCE, Sense.UP_LEFT)
AXIAL = field(Kind.FORCE, Sense.TENSION)
SHEAR = field(Kind.FORCE, Sense.SHEAR)
MAGNITUDE = field(Kind.FORCE, Sense.MAGNITUDE)
BENDING = field(Kind.MOMENT, Sense.SAGGING)
COLUMN = field(Kind.MOMENT, Sense.STRETCHES_RIGHT)
COUPLE = field(Kind.MOMENT, Sense.COUNTERCLOCKWISE)
ROTATION = field(Kind.ROTATION, Sense.COUNTERCLOCKWISE)
OVER_EI = field(Kind.DISPLACEMENT, Sense.UP, "EI")
DISTANCE = field(Kind.LENGTH)
