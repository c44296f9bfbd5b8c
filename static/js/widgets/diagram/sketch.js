// What the student has drawn, as text, and the answer that it makes.
//
// A sketch has `points` {at, before, after} in the order of the run, and between each two a span {degree,
// curvature, peak}. `after` is empty unless the diagram jumps there. Any other empty value is zero.

export const straight = () => ({ degree: 1, curvature: "", peak: { at: "", value: "" } });

export const blank = (nodes) => ({
  points: [nodes[0], nodes.at(-1)].map(({ at }) => ({ at, before: "", after: "" })),
  spans: [straight()],
});

export const hasPeak = ({ degree, peak }) => degree > 1 && Boolean(peak.at.trim() || peak.value.trim());
export const jumps = (point) => point.after.trim() !== "";

export function toSegments({ points, spans }) {
  const value = (text) => text.trim() || "0";
  return spans.map((span, index) => {
    const [first, last] = points.slice(index);
    const [start, end] = [value(jumps(first) ? first.after : first.before), value(last.before)];
    const level = start === end || Number(start) === Number(end);
    const shape = span.degree > 1 ? { degree: span.degree, curvature: span.curvature } : { degree: level ? 0 : 1 };
    return { from: first.at, to: last.at, start, end, ...shape, ...(hasPeak(span) && { peak: { ...span.peak } }) };
  });
}

/** Null unless it is a list of segments. A stored answer may be anything. */
export function fromSegments(segments) {
  if (!Array.isArray(segments) || !segments.length || !segments.every((each) => each?.constructor === Object)) return null;
  const text = (value) => String(value ?? "");
  const points = [{ at: text(segments[0].from), before: text(segments[0].start), after: "" }];
  segments.forEach(({ to, end }, index) => {
    const next = text(segments[index + 1]?.start);
    points.push({ at: text(to), before: text(end), after: next === text(end) ? "" : next });
  });
  const spans = segments.map(({ degree, curvature, peak }) =>
    degree > 1
      ? { degree: Math.min(Number(degree), 3), curvature: text(curvature), peak: { at: text(peak?.at), value: text(peak?.value) } }
      : straight(),
  );
  return { points, spans };
}

/** Both halves keep the span's shape, and one of them its peak. */
export function split(sketch, index, point, peakIsBefore) {
  const span = sketch.spans[index];
  const other = { ...span, peak: straight().peak };
  sketch.spans.splice(index, 1, ...(peakIsBefore ? [span, other] : [other, span]));
  sketch.points.splice(index + 1, 0, { ...point, after: "" });
}

export function removePoint(sketch, index) {
  const [first, second] = sketch.spans.slice(index - 1);
  sketch.spans.splice(index - 1, 2, !hasPeak(first) && hasPeak(second) ? second : first);
  sketch.points.splice(index, 1);
}

/** Makes a span constant, and leaves its neighbours as they are. */
export function level({ points }, index, text) {
  const [first, last] = points.slice(index);
  if (index + 2 < points.length && !jumps(last)) last.after = last.before.trim() || "0";
  first[index ? "after" : "before"] = last.before = text;
}
