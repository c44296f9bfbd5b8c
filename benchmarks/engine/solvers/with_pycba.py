"""PyCBA, which solves continuous beams alone, with its default settings."""

import pycba

from benchmarks.engine.cases import EI, Answers, Case

_UNIFORM = 1


def solve(case: Case) -> Answers:
    spans = [case.nodes[b][0] - case.nodes[a][0] for a, b in case.members]
    loads = [[span, _UNIFORM, case.uniform[pair]] for span, pair in enumerate(case.members, 1)]
    beam = pycba.BeamAnalysis(spans, EI, supports=list(case.supports.values()), LM=loads)
    beam.analyze()
    results = beam.beam_results
    return [0, *results.R, *(abs(span.M).max() for span in results.vRes)]  # it has no horizontal reaction
