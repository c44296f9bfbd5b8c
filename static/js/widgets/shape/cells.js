// Cuts each member into short cells, and says how sharply a sketch would usually curve in each.

import { piecesOf } from "./sketch.js";

const PER_PIECE = 10;
const TAPER = 0.45; // of a length of one curvature: over this it eases toward an end that has no moment

/**
 * For each stretch between nodes {link, line, nodes, frees, cells}, walked as its line is.
 * A cell has `from` and `to` as shares of the stretch, its `bend`, and its `usual` curvature.
 */
export function stretchesOf(given, sketch) {
  const walked = new Map();
  given.lines.forEach((line, index) => {
    const pieces = piecesOf(sketch.lines[index]);
    const usual = usualCurvature(given, line, pieces, sketch.kinks);
    line.nodes.slice(1).forEach((end, step) => {
      const [start, low, high] = [line.nodes[step], line.shares[step], line.shares[step + 1]];
      const link = given.links.find(({ ends }) => ends.includes(start) && ends.includes(end));
      const own = pieces.filter(({ from, to }) => low < (from + to) / 2 && (from + to) / 2 < high);
      const cells = own.flatMap(cellsOf).map(({ from, to, bend }) => ({
        from: (from - low) / (high - low),
        to: (to - low) / (high - low),
        bend,
        usual: usual((from + to) / 2),
      }));
      const frees = link.ends[0] === start ? link.frees : link.frees.toReversed();
      walked.set(link, { link, line: index, low, high, nodes: [start, end], frees, cells });
    });
  });
  // A member that is not sketched bends as it must.
  const other = (link) => ({ link, line: null, nodes: link.ends, frees: link.frees, cells: cellsOf({ from: 0, to: 1, bend: link.bar ? 0 : null }) });
  return given.links.map((link) => walked.get(link) ?? other(link));
}

function cellsOf({ from, to, bend }) {
  const at = (step) => from + ((to - from) * step) / PER_PIECE;
  return Array.from({ length: PER_PIECE }, (_, step) => ({ from: at(step), to: at(step + 1), bend }));
}

/** A function of the share of a line. Shorter lengths curve more sharply, so that each can be seen to. */
function usualCurvature(given, line, pieces, kinks) {
  const [first, last] = [line.nodes[0], line.nodes.at(-1)];
  const held = (node) =>
    !kinks.includes(node) &&
    (given.restraints.some((restraint) => restraint.node === node && restraint.axis[2]) ||
      given.links.filter(({ ends, bar }) => !bar && ends.includes(node)).length > 1);
  const lobes = [];
  for (const piece of pieces) {
    if (lobes.at(-1)?.bend === piece.bend) lobes.at(-1).to = piece.to;
    else lobes.push({ ...piece });
  }
  return (share) => {
    const { from, to } = lobes.find((lobe) => share <= lobe.to);
    const eased = [from === 0 && held(first) ? 1 : share - from, to === 1 && held(last) ? 1 : to - share];
    return Math.min(1, Math.min(...eased) / (TAPER * (to - from))) / Math.sqrt(Math.max(to - from, 0.1));
  };
}
