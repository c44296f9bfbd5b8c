// Draws a diagram with its handles, the marker's notes and, after release, the right one under it.

import { noteMarker, svg } from "../shared/svg.js";
import { trace } from "./curves.js";
import { Axis, dot, moved } from "./geometry.js";
import { handlesOf } from "./handles.js";
import { Labels } from "./labels.js";

const pairs = (pixels) => pixels.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
const line = (className, ...pixels) => svg("polyline", { class: className, points: pairs(pixels) });
const reversed = ({ x, y }) => ({ x: -x, y: -y });
const COMPASS = [[-1, -1], [1, -1], [-1, 1], [1, 1], [0, -1], [0, 1], [-1, 0], [1, 0]].map(([x, y]) => ({ x, y }));

/** `others` are the editors of the frame's other members. */
export function drawPlot(editor, others, paper, axis) {
  const { drawn, given, widget } = editor;
  const labels = new Labels(paper);
  const members = others.map((other) => ({ other, axis: new Axis(other.given, paper, axis.reach) }));
  const handles = widget.readOnly ? [] : handlesOf(drawn, axis);
  for (const { pixel } of handles) labels.keepClear(pixel, 5);
  return [
    !widget.readOnly && drawn.pieces.length > 1 && band("selected", axis, drawn.pieces[editor.selected], paper.room),
    [{ other: editor, axis }, ...members].map((each) => notedPlaces(each.other).map(({ place }) => band("noted", each.axis, place, paper.room))),
    given.frame ? skeleton(given.frame, paper, labels) : grid(editor, paper, axis),
    members.map((each) => layers(each.other).map(([name, layer]) => outline(`${name} other`, layer, each.axis, labels))),
    line("axis", axis.at(0), axis.at(editor.length)),
    layers(editor).map(([name, layer]) => outline(name, layer, axis, labels)),
    handles.map((handle) => drawHandle(handle, drawn, axis)),
    values("", editor, axis, labels),
    signs(editor, paper, axis, labels),
    given.frame && Object.entries(given.frame.names).map(([name, pair]) => labels.text(name, paper.place(pair), COMPASS, "name")),
    members.map((each) => values(" other", each.other, each.axis, labels)),
    notedPlaces(editor).map(({ number, text, place }) => {
      const { x, y } = labels.place(axis.at((place.from + place.to) / 2), [reversed(axis.positive), axis.positive, ...COMPASS], 10, 10);
      return noteMarker(number, x, y, text);
    }),
  ];
}

/** What there is to draw, from the bottom up. */
const layers = ({ key, drawn, isBlank }) => [["key", key], ["own", !isBlank && drawn]].filter(([, layer]) => layer);

function notedPlaces({ widget, length }) {
  const notes = widget.notes.map((note, index) => ({ ...note, number: index + 1 })).filter(({ where }) => where);
  return notes.map((note) => ({ ...note, place: { from: note.where.from * length, to: note.where.to * length } }));
}

/** A stretch of the run, or a narrow strip at one place. */
function band(className, axis, { from, to }, room) {
  const spare = from === to ? 5 : 0;
  const [first, last] = [moved(axis.at(from), axis.along, -spare), moved(axis.at(to), axis.along, spare)];
  const corners = [[first, 1], [last, 1], [last, -1], [first, -1]].map(([end, side]) => moved(end, axis.positive, side * room));
  return svg("polygon", { class: className, points: pairs(corners) });
}

function grid({ nodes }, paper, axis) {
  return nodes.map(({ number }) => line("guide", { ...axis.at(number), y: 0 }, { ...axis.at(number), y: paper.height }));
}

function skeleton({ lines, hinges }, paper, labels) {
  for (const [first, last] of lines.map((member) => [member[0], member.at(-1)].map(paper.place))) {
    for (let step = 0; step <= 20; step++) labels.keepClear(moved(first, { x: last.x - first.x, y: last.y - first.y }, step / 20), 1);
  }
  return [
    lines.map((member) => line("member", ...member.map(paper.place))),
    hinges.map(paper.place).map(({ x, y }) => svg("circle", { class: "hinge", cx: x, cy: y, r: 4 })),
  ];
}

/** Which side is positive, and on a level axis which is negative. */
function signs({ given, length }, paper, axis, labels) {
  return (given.frame ? [1] : [1, -1]).map((side) => {
    const anchor = moved(axis.at(given.frame ? length / 4 : 0), axis.positive, side * (paper.room - 4));
    return labels.text(side > 0 ? "+" : "−", anchor, [axis.along, reversed(axis.along), ...COMPASS], "sign");
  });
}

function outline(className, { pieces }, axis, labels) {
  const curve = pieces.flatMap((piece) => trace(axis.visiblePiece(piece), axis.reach)).map(([x, y]) => axis.at(x, y));
  for (const pixel of curve) labels.keepClear(pixel, 0);
  return line(`curve ${className}`, axis.at(pieces[0].from), ...curve, axis.at(pieces.at(-1).to));
}

function drawHandle({ role, index, pixel }, { pieces }, axis) {
  const turn = (Math.atan2(axis.along.y, axis.along.x) * 180) / Math.PI;
  const attributes = { "data-handle": `${role}-${index}`, transform: `translate(${pixel.x} ${pixel.y}) rotate(${turn})` };
  if (role === "level") return svg("rect", { ...attributes, class: "handle spare", x: -8, y: -3, width: 16, height: 6, rx: 3 });
  if (role !== "peak") return svg("circle", { ...attributes, class: "handle", r: 6 });
  return svg("polygon", { ...attributes, class: `handle${pieces[index].peak ? "" : " spare"}`, points: "0,-7 7,0 0,7 -7,0" });
}

/** Every value but zero, once where a line is level. `lean` is the way along the run in which its label goes. */
function ordinates({ marks, pieces }) {
  const found = pieces.flatMap(({ from, to, start, end, degree, peak }, index) => {
    const [first, last] = [marks[index], marks[index + 1]];
    if (degree < 2 && start === end) return [{ ...first.after, x: (from + to) / 2, lean: 0 }];
    const told = index && !first.jump;
    return [
      !told && { ...first.after, x: from, lean: 1 },
      peak && { ...peak, x: peak.at.x, lean: 0, label: `${peak.label} at ${peak.at.label}` },
      { ...last.before, x: to, lean: last.jump || index + 2 === marks.length ? -1 : 0 },
    ];
  });
  return found.filter((each) => each && (each.y || each.label.includes("?")));
}

/** The student's, and those of the key that differ from them. */
function values(className, { drawn, key }, axis, labels) {
  const same = (a, b) => Math.abs(a.x - b.x) < 2 * axis.perPixel && Math.abs(a.y - b.y) <= 0.005 * Math.abs(a.y);
  const own = ordinates(drawn);
  const missed = key ? ordinates(key).filter((each) => !own.some((other) => same(each, other))) : [];
  return [...own, ...missed].map(({ x, y, label, lean }, index) => {
    const out = y < 0 ? reversed(axis.positive) : axis.positive;
    const best = moved(out, axis.along, lean * 0.7);
    const ways = [best, ...COMPASS.toSorted((a, b) => dot(b, best) - dot(a, best))];
    return labels.text(label, axis.at(x, axis.visible(y)), ways, `ordinate ${index < own.length ? "own" : "key"}${className}`);
  });
}
