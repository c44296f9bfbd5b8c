// Arrows for unknowns: as icons, and on the figure, where each takes the clearer side of its place.

import { svg } from "../shared/svg.js";

const LENGTH = 52;
const GAP = 6;
const ASIDE = 11;
const RADIUS = 28;
const TAKEN = 20; // what an earlier arrow adds to the crowding of its side

const step = (from, way, length) => ({ x: from.x + way.x * length, y: from.y + way.y * length });
const toward = (angle) => ({ x: Math.cos(angle), y: -Math.sin(angle) });
const written = (points) => points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

/** A line with its head at the last point. */
function arrow(points, size) {
  const tip = points.at(-1);
  const far = (point) => Math.hypot(point.x - tip.x, point.y - tip.y);
  const shaft = points.slice(0, points.findLastIndex((point) => far(point) >= size) + 1);
  const back = { x: (shaft.at(-1).x - tip.x) / far(shaft.at(-1)), y: (shaft.at(-1).y - tip.y) / far(shaft.at(-1)) };
  const base = step(tip, back, size);
  const corners = [-0.38, 0.38].map((share) => step(base, { x: back.y, y: -back.x }, share * size));
  return [svg("polyline", { points: written([...shaft, step(tip, back, 0.9 * size)]) }), svg("polygon", { points: written([tip, ...corners]) })];
}

function arc(centre, radius, middle, sweep) {
  return Array.from({ length: 25 }, (_, index) => step(centre, toward(middle + sweep * (index / 24 - 0.5)), radius));
}

export function icon(heading) {
  const centre = { x: 0, y: 0 };
  const points = heading.turn ? arc(centre, 8, Math.PI / 2, heading.turn * 4.9) : [-10, 10].map((far) => step(centre, heading, far));
  return svg("svg", { class: "body-arrow", viewBox: "-12 -12 24 24", width: 24, height: 24, "aria-hidden": "true" }, arrow(points, 7));
}

/** Ay is A with the subscript y. */
function label(name, { x, y }) {
  const [letter, ...rest] = name.replaceAll("_", "");
  return svg("text", { x, y, dy: "0.3em" }, letter, rest.length ? svg("tspan", { dy: "0.25em" }, rest.join("")) : null);
}

/** For each force, its `element`, and a point `beside` it for a note. */
export function layOut(drawing) {
  const used = new Map(drawing.given.places.map((place) => [place, { rays: [], turns: 0 }]));
  const labels = [];
  const order = [...drawing.forces].sort((a, b) => Math.abs(drawing.headingOf(a).turn) - Math.abs(drawing.headingOf(b).turn));
  const drawn = new Map();
  for (const force of order) {
    const [place, heading, name] = [drawing.placeOf(force), drawing.headingOf(force), force.name ?? ""];
    const { points, end, out } = (heading.turn ? turning : straight)(place, heading, used.get(place));
    const half = 5 + 3.2 * name.length;
    const spots = [0, 1, -1].map((side) => {
      const way = side ? { x: side * out.y, y: -side * out.x } : out;
      return { x: end.x + way.x * (half + 4) - Math.abs(side) * out.x * 8, y: end.y + way.y * 13 - Math.abs(side) * out.y * 8, half };
    });
    const clear = (spot) => labels.every((other) => Math.abs(other.x - spot.x) > other.half + half || Math.abs(other.y - spot.y) > 16);
    const spot = spots.find(clear) ?? spots[0];
    labels.push(spot);
    const element = svg("g", { class: "body-arrow", "data-unknown": name }, arrow(points, 11), label(name, spot));
    drawn.set(force, { element, beside: { x: spot.x + half + 11, y: spot.y - 6 } });
  }
  return drawing.forces.map((force) => drawn.get(force));
}

function rayOf(place, way) {
  const count = place.crowding.length;
  return (Math.round((Math.atan2(-way.y, way.x) / (2 * Math.PI)) * count) + count) % count;
}

function crowding(place, ray, used) {
  return place.crowding.at(ray % place.crowding.length) + TAKEN * used.rays.filter((other) => other === ray).length;
}

function straight(place, heading, used) {
  const [ahead, behind] = [heading, { x: -heading.x, y: -heading.y }];
  const cost = (way) => crowding(place, rayOf(place, way), used);
  const out = cost(ahead) + (place.cut ? 0 : 2) <= cost(behind) ? ahead : behind;
  const ray = rayOf(place, out);
  const lane = used.rays.filter((other) => other === ray).length + (place.crowding[ray] > 8);
  const foot = step(place, { x: out.y, y: -out.x }, ASIDE * Math.ceil(lane / 2) * (-1) ** lane);
  const points = [GAP, LENGTH].map((far) => step(foot, out, far));
  used.rays.push(ray);
  return { points: out === ahead ? points : points.toReversed(), end: points[1], out };
}

/** The middle of the arc, where its name goes, is on a diagonal. */
function turning(place, heading, used) {
  const count = place.crowding.length;
  const cost = (ray) => [-3, -1, 0, 0, 1, 3].reduce((sum, off) => sum + place.crowding.at((ray + off) % count), crowding(place, ray, used));
  const [ray] = [3, 1, 5, 7].map((eighth) => (eighth * count) / 8).sort((a, b) => cost(a) - cost(b));
  const [middle, radius] = [(2 * Math.PI * ray) / count, RADIUS + 8 * used.turns];
  used.turns += 1;
  used.rays.push(ray);
  return { points: arc(place, radius, middle, heading.turn * 2.3), end: step(place, toward(middle), radius + 2), out: toward(middle) };
}
