"""The forms of each part of a file, in the order of the panel."""

from problems.editing.sections.details import DETAILS
from problems.editing.sections.loads import LOADS
from problems.editing.sections.parameters import CONDITIONS, PARAMETERS
from problems.editing.sections.questions import QUESTIONS
from problems.editing.sections.structure import BARS, EA, EI, HINGES, MEMBERS, NODES, SUPPORTS

_ALL = (DETAILS, NODES, MEMBERS, BARS, SUPPORTS, HINGES, LOADS, EI, EA, QUESTIONS, PARAMETERS, CONDITIONS)
SECTIONS = {section.name: section for section in _ALL}

# Where a key that a file lacks is put in.
ORDER = (
    *("format", "title", "topic", "difficulty", "method", "text", "units", "parameters", "require"),
    *("structure", "trains", "ask", "expect"),
    *("type", "mirror", "nodes", "members", "bars", "arcs", "hinges", "releases", "supports", "EI", "EA"),
    "loads",
)
