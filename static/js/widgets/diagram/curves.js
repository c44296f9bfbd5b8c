// A sketch in numbers: where its points are, and the line between them.

import { hasPeak, jumps } from "./sketch.js";

const STEPS = 24;
const LEAST_BULGE = 0.07; // of the scale, so that a curve never looks straight

export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** Each text becomes {x or y, label}. What cannot be read lies on the axis, and a place out of order beside its neighbour. */
export function measured({ points, spans }, numbers, length) {
  const value = (text) => {
    const { number = 0, label = "?" } = numbers.read("values", text);
    return { y: number, label, text };
  };
  const place = (text, least, most, otherwise) => {
    const { number = otherwise, label = "?" } = text.trim() ? numbers.read("places", text) : {};
    return { x: clamp(number, least, most), label, inside: number > least && number < most };
  };
  let reached = 0;
  const marks = points.map((point) => {
    const at = place(point.at, reached, length, reached);
    reached = at.x;
    return { ...at, jump: jumps(point), before: value(point.before), after: value(jumps(point) ? point.after : point.before) };
  });
  const pieces = spans.map((span, index) => {
    const [first, last] = marks.slice(index);
    const peak = hasPeak(span) && { at: place(span.peak.at, first.x, last.x, (first.x + last.x) / 2), ...value(span.peak.value) };
    return { ...span, from: first.x, to: last.x, start: first.after.y, end: last.before.y, peak };
  });
  const values = [...marks.flatMap(({ before, after }) => [before, after]), ...pieces.map(({ peak }) => peak).filter(Boolean)];
  return { marks, pieces, values, largest: Math.max(...values.map(({ y }) => Math.abs(y))) };
}

/** A curve is level at its peak. With none, it bends as far as it can without turning. */
export function valueAt({ from, to, start, end, degree, curvature, peak }, x, reach) {
  if (peak) {
    const [far, value] = x < peak.at.x ? [from, start] : [to, end];
    return peak.y + (value - peak.y) * (far === peak.at.x ? 1 : ((x - peak.at.x) / (far - peak.at.x)) ** 2);
  }
  const t = to > from ? (x - from) / (to - from) : 0;
  const bulge = degree > 1 ? Math.max(Math.abs(end - start) * (degree > 2 ? 0.25 : 0.2), LEAST_BULGE * reach) : 0;
  return start + (end - start) * t + (curvature === "+" ? -4 : 4) * bulge * t * (1 - t);
}

/** Pairs [x, y] along a piece. */
export function trace(piece, reach) {
  const xs = Array.from({ length: STEPS + 1 }, (_, step) => piece.from + ((piece.to - piece.from) * step) / STEPS);
  if (piece.peak) xs.push(piece.peak.at.x);
  return xs.sort((a, b) => a - b).map((x) => [x, valueAt(piece, x, reach)]);
}
