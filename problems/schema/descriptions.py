"""What an editor says of each key, by section."""

from problems.schema.asks import AskSection
from problems.schema.base import Section
from problems.schema.file import ProblemFile, UnitsSection
from problems.schema.loads import CoupleSection, DistributedSection, ForceSection
from problems.schema.parameters import ParameterSection
from problems.schema.structure import StructureSection
from problems.schema.supports import MoveSection, SupportSection
from problems.schema.trains import TrainSection

_DIRECTION = "up, down, left, right, degrees counter-clockwise from +x, or a vector such as [3, -4]"

DESCRIPTIONS: dict[type[Section], dict[str, str]] = {
    ProblemFile: {
        "format": "The version of the file format: 1.",
        "title": "What the problem is called. Quote it if it holds # or a colon.",
        "topic": "A slug for browsing, such as beam-diagrams.",
        "difficulty": "easy, medium or hard.",
        "method": "The hand method of the worked solution. Without it, the simplest that fits.",
        "text": "The statement, in Markdown. {{ L }} prints a value. Write it as a | block.",
        "units": "The units of every number in the file. kN and m unless given.",
        "parameters": "Named values, fixed or drawn for each student. Each may use those above it.",
        "require": "Conditions that a variant must meet, such as Ry(A) > 0. Others are drawn again.",
        "structure": "The nodes, members, supports and loads.",
        "trains": "Moving loads, by name.",
        "ask": "What students find. Without it, the keys of expect, or every reaction and bar force.",
        "expect": "Known answers of the example variant, by quantity. The check holds them to 1 %.",
    },
    UnitsSection: {"force": "The unit of force.", "length": "The unit of length."},
    ParameterSection: {
        "value": "A fixed number, or an expression in the parameters above.",
        "from": "The least value of the range.",
        "to": "The greatest value of the range.",
        "step": "The spacing of the range's values. 1 unless given.",
        "choices": "The numbers or words to draw from.",
        "symbol": "true keeps it a positive symbol, so that answers are formulas.",
        "example": "Its value in the example variant. Without it, the first.",
        "unit": "The unit in which it is given and shown, such as GPa or cm^4.",
    },
    StructureSection: {
        "type": "The kind of structure. A truss's members are pin-ended bars.",
        "nodes": "Positions by name, as A: [x, y], or in a beam A: x.",
        "members": "Chains of nodes, such as A-B-C. A beam needs none.",
        "bars": "Pin-ended members in a frame, such as A-C.",
        "arcs": "Curved members through three or more nodes, such as A-C-B: circle.",
        "hinges": "Nodes where all members are pinned.",
        "releases": "B-C: moment frees the end at B of the member toward C.",
        "supports": "Supports by node, such as A: pin.",
        "EI": "Bending stiffness: a value, or values by run such as {default: 1, B-C: 2}.",
        "EA": "Axial stiffness: a value, or values by run. Without it, only a truss's bars stretch.",
        "loads": "Forces, couples and distributed loads.",
        "approximation": "A hand approximation for the answers to follow.",
        "mirror": "yes reflects the structure and its loads, left to right.",
    },
    SupportSection: {
        "type": "The kind of support.",
        "direction": f"What a roller, link or guide holds: {_DIRECTION}. up unless given.",
        "kx": "The stiffness of a horizontal spring.",
        "ky": "The stiffness of a vertical spring.",
        "kr": "The stiffness of a rotational spring.",
        "move": "A settlement of a motion that the support holds.",
    },
    MoveSection: {
        "ux": "A movement to the right.",
        "uy": "A movement upward, so a settlement is negative.",
        "rz": "A counter-clockwise turn, in radians.",
    },
    ForceSection: {
        "at": "The node at which it acts.",
        "force": "The size of a point force.",
        "direction": f"{_DIRECTION}. down unless given.",
    },
    CoupleSection: {
        "at": "The node at which it acts.",
        "moment": "The size of a couple.",
        "direction": "The way it turns. counterclockwise unless given.",
        "member": "Beside a hinge or a release, the member whose end takes it, such as C-D.",
    },
    DistributedSection: {
        "along": "The run that it covers, such as A-B.",
        "distributed": "Load per length: one value, [start, end], or a formula in x.",
        "direction": f"normal, axial, {_DIRECTION}. down unless given.",
        "projected": "true measures the length across the load, as for snow on a roof.",
    },
    TrainSection: {
        "loads": "The wheel loads, in the direction of the run.",
        "gaps": "The distance between each two wheels.",
        "reversible": "yes lets the train turn round.",
        "uniform": "A load per length, placed wherever it makes the effect worse.",
    },
    AskSection: {
        "find": "The quantity. Inside {…}, quote one that holds a comma.",
        "as": "Whether a function is typed as an expression in x, or drawn as a diagram.",
        "equations": "yes asks for a free body's equations too.",
        "label": "Words to show in place of the generated ones. Quote them if they hold a comma or #.",
        "points": "The part's weight. 1 unless given.",
        "unit": "The unit of the answer's field, such as mm.",
        "tolerance": "How far off an answer may be, such as 2%.",
    },
}
