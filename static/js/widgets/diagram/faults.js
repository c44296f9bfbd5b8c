// What stops a sketch from being drawn as it is typed. It knows nothing of what is right.

import { hasPeak } from "./sketch.js";

/** Each is {control, text}. */
export function faultsOf(editor) {
  const { sketch, numbers, drawn } = editor;
  const faults = [];
  const check = (control, where, text) => text && faults.push({ control, text: `${where}: ${text}` });
  const unread = (kind, text) => numbers.read(kind, text).error;
  const misplaced = (text, { inside, label }, advice) => unread("places", text) ?? ((!text.trim() || (!inside && label !== "?")) && advice);

  sketch.points.forEach((point, index) => {
    if (index && index < sketch.spans.length) {
      check(`at-${index}`, `Break ${index}`, misplaced(point.at, drawn.marks[index], "Give a distance between those of its neighbours."));
    }
    for (const side of ["before", "after"]) check(`${side}-${index}`, `At ${editor.nameOf(index)}`, unread("values", point[side]));
  });
  sketch.spans.forEach((span, index) => {
    if (!hasPeak(span)) return;
    const where = `The peak from ${editor.nameOf(index)} to ${editor.nameOf(index + 1)}`;
    const { peak, start, end } = drawn.pieces[index];
    const side = span.curvature === "+" ? -1 : 1;
    const against = peak.label !== "?" && side * peak.y < Math.min(side * start, side * end);
    check(`peak-at-${index}`, where, misplaced(span.peak.at, peak.at, `Give its distance from ${editor.nameOf(0)}, inside the segment.`));
    check(`peak-${index}`, where, span.peak.value.trim() ? unread("values", span.peak.value) : "Give its value.");
    if (span.peak.value.trim()) check(`peak-${index}`, where, against && "It bends the curve the other way from the shape that you picked.");
  });
  return faults;
}
