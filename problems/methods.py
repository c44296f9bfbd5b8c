"""The hand methods that a problem file may name, simplest first. `solutions.methods` carries them out."""

METHODS = {
    "equilibrium": "Equilibrium",
    "joints": "Method of joints",
    "sections": "Method of sections",
    "functions": "N, V and M as functions",
    "areas": "Areas under the diagrams",
    "influence": "Influence lines",
    "approximate": "Approximate analysis",
    "double-integration": "Double integration",
    "singularity": "Singularity functions",
    "moment-area": "Moment-area theorems",
    "castigliano": "Castigliano’s theorem",
    "force-method": "Force method",
    "slope-deflection": "Slope-deflection",
    "moment-distribution": "Moment distribution",
}
