"""Structures that an author might write, beyond the library's, for the methods of virtual work."""

from problems.problem import read_problem

PORTAL = "type: frame, nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}, members: [A-B-C-D]"
SPANS = "type: beam, nodes: {A: 0, B: 6, C: 10, D: 15}"
SEMICIRCLE = "type: frame, nodes: {A: [0, 0], C: [3, 3], B: [6, 0]}, arcs: {A-C-B: circle}"
PARABOLA = "type: frame, nodes: {A: [0, 0], C: [5, 3], B: [10, 0]}, arcs: {A-C-B: parabola}"
PANELS = (
    "type: truss, nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [8, 3], E: [4, 3], F: [0, 3]}, "
    "members: [A-B-C-D-E-F-A, B-E, A-E, C-E"
)
SWAY = "loads: [{at: B, force: 8, direction: right}, {along: B-C, distributed: 5}]"

# Each structure, and what is asked of it.
STRUCTURES = {
    "fixed portal": (f"{PORTAL}, supports: {{A: fixed, D: fixed}}, {SWAY}", "Rm(A), Rx(D), ux(B), rz(C)"),
    "portal that stretches": (
        f"{PORTAL}, supports: {{A: pin, D: pin}}, EI: 900, EA: 4000, {SWAY}",
        "Rx(A), ux(C), 'uy(B-C, 2)', 'rz(B-C, 2)'",
    ),
    "hinged portal": (
        f"{PORTAL}, supports: {{A: fixed, D: fixed}}, hinges: [C], {SWAY}",
        "Rm(D), 'rz(B-C, C)', 'rz(C-D, C)'",
    ),
    "tied portal": (
        f"{PORTAL}, bars: [A-D], supports: {{A: pin, D: roller}}, EI: 900, EA: {{A-D: 500}}, {SWAY}",
        "N(A-D), Ry(D), ux(D)",
    ),
    "portal on a slope": (
        f"{PORTAL}, "
        f"supports: {{A: fixed, D: {{type: roller, direction: 60, move: {{uy: -0.01}}}}}}, EI: 900, {SWAY}",
        "R(D), Rm(A), ux(B)",
    ),
    "box": (
        "type: frame, nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}, members: [A-B-C-D-A], "
        f"supports: {{A: pin, D: roller}}, {SWAY}",
        "M(B-C), 'M(A-D, 3)', ux(B)",
    ),
    "gable": (
        "type: frame, nodes: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}, members: [A-B-C-D-E], "
        "supports: {A: pin, E: pin}, loads: [{along: B-C, distributed: 5, projected: true}]",
        "Ry(A), Rx(A), uy(C)",
    ),
    "hung cantilever": (
        "type: frame, nodes: {A: [0, 0], B: [4, 0], C: [0, 3]}, members: [A-B], bars: [B-C], EI: 900, "
        "EA: {B-C: 700}, supports: {A: fixed, C: pin}, loads: [{along: A-B, distributed: 5}]",
        "Rm(A), N(B-C), uy(B)",
    ),
    "three spans": (
        f"{SPANS}, supports: {{A: pin, B: roller, C: roller, D: roller}}, "
        "loads: [{along: A-D, distributed: [2, 8]}, {at: B, moment: 5}]",
        "Ry(A), Ry(B), M(A-D), rz(B), 'uy(A-D, 3)'",
    ),
    "settling spans": (
        f"{SPANS}, EI: 5000, loads: [{{along: A-C, distributed: 4}}], supports: "
        "{A: {type: fixed, move: {rz: 0.002}}, B: {type: roller, move: {uy: -0.01}}, C: roller, D: fixed}",
        "Ry(B), Rm(A), rz(C), uy(B)",
    ),
    "springs": (
        f"{SPANS}, EI: 5000, loads: [{{at: C, force: 9}}], "
        "supports: {A: {type: pin, kr: 800}, B: {type: spring, ky: 300}, D: roller}",
        "Ry(B), Rm(A), uy(B), uy(C), rz(A)",
    ),
    "hinge between walls": (
        f"{SPANS}, hinges: [B], supports: {{A: fixed, D: fixed}}, loads: [{{at: C, force: 9}}]",
        "Ry(A), uy(B), 'rz(A-D, B, before)', 'rz(A-D, B, after)'",
    ),
    "guided end": (
        f"{SPANS}, supports: {{A: fixed, D: {{type: guide, direction: right}}}}, "
        f"loads: [{{at: C, force: 9}}]",
        "Rm(D), uy(D), ux(B)",
    ),
    "rollers only": (
        f"{SPANS}, supports: {{A: roller, B: roller, C: roller}}, loads: [{{at: D, force: 9}}]",
        "Ry(B), uy(D)",
    ),
    "settlement alone": (
        f"{SPANS}, EI: 100, supports: {{A: pin, C: {{type: roller, move: {{uy: -0.02}}}}}}",
        "uy(D), rz(A)",
    ),
    "pushed beam": (
        f"{SPANS}, EI: 100, EA: 900, supports: {{A: fixed, D: pin}}, "
        f"loads: [{{at: B, force: 9, direction: -60}}]",
        "Rx(A), Ry(D), ux(B)",
    ),
    "pushed beam with no EA": (
        f"{SPANS}, supports: {{A: fixed, D: fixed}}, loads: [{{at: B, force: 9, direction: -60}}]",
        "Rx(A), Ry(D), ux(B), uy(B)",
    ),
    "parabolic load": (
        f"{SPANS}, supports: {{A: fixed, D: roller}}, loads: [{{along: A-D, distributed: x^2 / 20}}]",
        "Ry(D), Rm(A), uy(B)",
    ),
    "two braced panels": (
        f"{PANELS}, B-F, B-D], supports: {{A: pin, C: roller}}, loads: [{{at: B, force: 12}}]",
        "N(B-F), N(A-E), uy(B)",
    ),
    "truss on three supports": (
        f"{PANELS}], EA: 9000, loads: [{{at: E, force: 12}}, {{at: F, force: 3, direction: right}}], "
        "supports: {A: pin, B: {type: roller, move: {uy: -0.001}}, C: {type: spring, ky: 700}}",
        "N(A-E), Ry(A), ux(D)",
    ),
    "three hangers": (
        "type: truss, nodes: {A: [-3, 4], B: [0, 4], C: [3, 4], D: [0, 0]}, members: [A-D, B-D, C-D], "
        "supports: {A: pin, B: pin, C: pin}, loads: [{at: D, force: 12}]",
        "N(B-D), N(A-D), uy(D), ux(D)",
    ),
    "fixed semicircle": (
        f"{SEMICIRCLE}, supports: {{A: fixed, B: fixed}}, "
        f"loads: [{{along: A-C, distributed: 4, projected: true}}]",
        "Rx(A), Rm(A), 'M(A-B, C)', uy(C)",
    ),
    "semicircle under pressure": (
        f"{SEMICIRCLE}, EI: 100, EA: 900, supports: {{A: pin, B: pin}}, "
        "loads: [{along: A-B, distributed: 4, direction: normal}]",
        "Rx(A), uy(C)",
    ),
    "tied parabola": (
        f"{PARABOLA}, bars: [A-B], EI: 100, EA: 900, supports: {{A: pin, B: roller}}, "
        f"loads: [{{at: C, force: 9}}]",
        "'N(A-B)', uy(C)",
    ),
    "three-hinged parabola": (
        f"{PARABOLA}, hinges: [C], supports: {{A: pin, B: pin}}, loads: [{{at: C, force: 9}}]",
        "uy(C), rz(A)",
    ),
    "ring": (
        "type: frame, nodes: {A: [0, -2], B: [2, 0], C: [0, 2], D: [-2, 0]}, "
        "arcs: {A-B-C: circle, C-D-A: circle}, "
        "supports: {A: fixed}, loads: [{at: C, force: 9}]",
        "'M(A-B-C, B)', uy(C)",
    ),
}


def variant_of(structure, asked, mirror="no"):
    text = f"format: 1\ntitle: T\nstructure: {{{structure}, mirror: {mirror}}}\nask: [{asked}]"
    return read_problem(text).variant()
