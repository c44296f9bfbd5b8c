// The student's choices. Each line is cut at its nodes and at their points, and each piece has a bend: 1, −1 or 0.
// A line is {cuts, bends}, with cuts as shares of its length from 0 to 1. Edits return a new line.

const SAME = 2e-4;
export const GAP = 0.005; // the least distance from a point to any other cut
export const SWAYS = { left: -1, none: 0, right: 1 };

const isNode = (given, share) => given.shares.some((node) => Math.abs(node - share) <= SAME);

export const piecesOf = ({ cuts, bends }) => bends.map((bend, index) => ({ from: cuts[index], to: cuts[index + 1], bend }));

/** The cuts that the student made. */
export const pointsOf = (given, line) => line.cuts.filter((cut) => !isNode(given, cut));

export const pieceAt = (line, share) => Math.max(0, line.cuts.slice(0, -1).findLastIndex((cut) => cut <= share));

function cut(line, share) {
  if (line.cuts.some((other) => Math.abs(other - share) <= SAME)) return line;
  const index = pieceAt(line, share);
  return { cuts: line.cuts.toSpliced(index + 1, 0, share), bends: line.bends.toSpliced(index, 0, line.bends[index]) };
}

function painted(line, from, to, bend) {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const next = cut(cut(line, low), high);
  const inside = (piece) => piece.from >= low - SAME && piece.to <= high + SAME;
  return { cuts: next.cuts, bends: piecesOf(next).map((piece) => (inside(piece) ? bend : piece.bend)) };
}

export const withBend = (line, index, bend) => ({ cuts: line.cuts, bends: line.bends.with(index, bend) });

/** The shorter side of the new point is reversed. */
export function withPoint(line, share) {
  const { from, to, bend } = piecesOf(line)[pieceAt(line, share)];
  if (Math.min(share - from, to - share) < GAP) return line;
  const kept = bend || 1;
  return painted(painted(line, from, to, kept), share, share - from < to - share - SAME ? from : to, -kept);
}

/** The longer side's bend takes over. */
export function withoutPoint(line, share) {
  const index = line.cuts.indexOf(share);
  const shorter = share - line.cuts[index - 1] < line.cuts[index + 1] - share - SAME ? index - 1 : index;
  return { cuts: line.cuts.toSpliced(index, 1), bends: line.bends.toSpliced(shorter, 1) };
}

/** A point may pass nodes, but not other points. Put on a node, it is gone, and the bend changes there. */
export function withPointMoved(given, line, share, target) {
  const points = pointsOf(given, line);
  const order = points.indexOf(share);
  const low = order > 0 ? points[order - 1] + GAP : 0;
  const high = order + 1 < points.length ? points[order + 1] - GAP : 1;
  const to = Math.min(Math.max(target, low), high);
  if (Math.abs(to - share) <= SAME) return line;
  const index = line.cuts.indexOf(share);
  const next = painted(line, share, to, line.bends[to > share ? index - 1 : index]);
  return withoutPoint(next, share);
}

/** The nearest place to `share` that is clear of the nodes. */
export function offNodes(given, share) {
  const node = given.shares.find((node) => Math.abs(node - share) < GAP);
  if (node === undefined) return share;
  return node === 0 || (node < 1 && share >= node) ? node + GAP : node - GAP;
}

/** From the stored answer. `touched` tells a sketch that is straight on purpose from a blank. */
export function fromAnswer(given, answer) {
  const list = (items) => (Array.isArray(items) ? items : []);
  const lines = given.lines.map(({ shares, nodes, words }) => {
    let line = { cuts: shares, bends: shares.slice(1).map(() => 0) };
    for (const curve of list(answer?.curves)) {
      const names = String(curve?.along).split("-");
      const [start, end] = [names[0], names.at(-1)].map((name) => shares[nodes.indexOf(name)]);
      const cuts = [0, ...list(curve?.changes), 1].map((share) => start + (end - start) * share);
      if (!cuts.every((share) => share >= 0 && share <= 1 + SAME)) continue;
      for (const [index, word] of list(curve.bends).slice(0, cuts.length - 1).entries()) {
        line = painted(line, cuts[index], cuts[index + 1], [1, -1].find((bend) => words[bend] === word) ?? 0);
      }
    }
    return line;
  });
  const kinks = list(answer?.kinks).filter((node) => Object.hasOwn(given.nodes, node));
  const sway = given.sway && Object.hasOwn(SWAYS, answer?.sway) ? answer.sway : null;
  return { lines, kinks, sway, touched: Boolean(answer) };
}

export function toAnswer(given, { lines, kinks, sway, touched }) {
  if (!touched) return null;
  const curves = given.lines.map(({ along, words }, index) => ({
    along,
    bends: lines[index].bends.map((bend) => words[bend]),
    changes: lines[index].cuts.slice(1, -1).map((share) => Number(share.toFixed(5))),
  }));
  return { curves, kinks: kinks.toSorted(), ...(sway && { sway }) };
}
