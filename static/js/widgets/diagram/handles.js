// What can be dragged in a plot.

import { valueAt } from "./curves.js";
import { moved } from "./geometry.js";

const APART = 6; // pixels by which the two sides of a jump stand aside while they would cover each other

/** Each has a `role`, the `index` of its point or span, and its `pixel`. */
export function handlesOf({ marks, pieces }, axis) {
  const handle = (role, index, x, y, aside = 0) => ({ role, index, pixel: moved(axis.at(x, y), axis.along, aside) });
  const sides = marks.flatMap(({ x, jump, before, after }, index) => {
    const [first, second] = [axis.visible(before.y), axis.visible(after.y)];
    const aside = jump && Math.abs(first - second) * axis.scale < 2 * APART ? APART : 0;
    return [handle("before", index, x, first, -aside), ...(jump ? [handle("after", index, x, second, aside)] : [])];
  });
  const middles = pieces.map((piece, index) => {
    const x = piece.peak ? piece.peak.at.x : (piece.from + piece.to) / 2;
    return handle(piece.degree > 1 ? "peak" : "level", index, x, valueAt(axis.visiblePiece(piece), x, axis.reach));
  });
  return [...sides, ...middles];
}
