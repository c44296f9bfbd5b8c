// Draws the curve over the structure, and finds what a pointer is nearest to. Places have y upward.

import { noteMarker, pointIn, svg } from "../shared/svg.js";
import { between } from "./curve.js";
import { piecesOf, pointsOf } from "./sketch.js";

const TONES = { 1: "positive", "-1": "negative", 0: "straight" };
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const listed = (points) => points.map(({ x, y }) => `${x.toFixed(1)},${(-y).toFixed(1)}`).join(" ");
const circle = ({ x, y }, r, attributes) => svg("circle", { cx: x, cy: -y, r, ...attributes });
const nearest = (items) => items.reduce((best, item) => (item.distance < best.distance ? item : best), { distance: Infinity });

export class Picture {
  #layer = svg("g", { class: "shape-layer" });

  constructor(holder, given) {
    this.given = given;
    this.element = document.importNode(new DOMParser().parseFromString(given.figure, "image/svg+xml").documentElement, true);
    for (const part of this.element.querySelectorAll("title, desc")) part.remove();
    this.element.append(this.#layer);
    holder.append(this.element);
  }

  draw(sketch, curve, { notes, key, description }) {
    this.sketch = sketch;
    this.curve = curve;
    this.element.setAttribute("aria-label", description);
    const { given } = this;
    this.#layer.replaceChildren(
      ...(key?.paths ?? []).map((points) => svg("polyline", { class: "true-shape", points: listed(points) })),
      ...(sketch.touched || !key ? this.#sketched() : []),
      ...curve.misses.flatMap(({ node, at, kind }) => [
        svg("polyline", { class: "miss", points: listed([given.nodes[node], at]) }),
        circle(at, 8, { class: "miss", "data-miss": `${kind} ${node}` }),
      ]),
      ...this.#markers(notes),
    );
  }

  /** Of a pointer event: the nearest place on a line, node and point, each with its distance in CSS pixels. */
  near(event) {
    const { x, y } = pointIn(this.element, event);
    const [pointer, zoom] = [{ x, y: -y }, this.element.getScreenCTM().a];
    const away = (...places) => zoom * Math.min(...places.map((place) => distance(place, pointer)));
    const { given, sketch, curve } = this;
    const places = this.#stretches().map((stretch) => {
      const [a, b] = stretch.nodes.map((node) => given.nodes[node]);
      const along = ((x - a.x) * (b.x - a.x) + (-y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
      const t = Math.min(Math.max(along, 0), 1);
      const share = stretch.low + t * (stretch.high - stretch.low);
      const toNode = zoom * distance(a, b) * Math.min(t, 1 - t);
      const node = t < 0.5 ? stretch.low : stretch.high;
      return { line: stretch.line, share, node, toNode, distance: away(...this.#placesOf(stretch.line, share)) };
    });
    const points = given.lines.flatMap((each, line) =>
      pointsOf(each, sketch.lines[line]).map((share) => ({ line, share, distance: away(...this.#placesOf(line, share)) })),
    );
    const nodes = given.lines.flatMap((line) => line.nodes).map((node) => ({ node, distance: away(given.nodes[node], curve.moved[node]) }));
    const on = (line) => nearest(places.filter((place) => place.line === line));
    return { place: nearest(places), point: nearest(points), node: nearest(nodes), on };
  }

  /** Each stands beside its place, clear of the curve, the nodes' letters and the others. */
  #markers(notes) {
    const letters = [...this.element.querySelectorAll(".fb-name text")].map((text) => ({ x: +text.getAttribute("x"), y: 5 - text.getAttribute("y") }));
    const taken = [...letters, ...this.#stretches().flatMap(({ points }) => points)];
    return notes.map(({ where, text }, index) => {
      const line = this.given.lines.findIndex(({ along }) => along === where.along);
      const { x, y } = where.node ? this.curve.moved[where.node] : this.#onCurve(line, where.at);
      const ring = [2, 6, 0, 4, 1, 3, 5, 7].map((eighth) => ({ x: x + 19 * Math.cos((eighth * Math.PI) / 4), y: y + 19 * Math.sin((eighth * Math.PI) / 4) }));
      const best = nearest(ring.map((spot) => ({ ...spot, distance: -Math.min(...taken.map((other) => distance(spot, other))) })));
      taken.push(best);
      return noteMarker(index + 1, best.x, -best.y, text);
    });
  }

  #stretches() {
    return this.curve.stretches.filter(({ line }) => line !== null);
  }

  #onCurve(line, share) {
    return this.#placesOf(line, share)[0];
  }

  /** On the curve, and on the structure. */
  #placesOf(line, share) {
    const own = this.#stretches().filter((stretch) => stretch.line === line);
    const { low, high, points, nodes } = own.find((stretch) => stretch.low <= share && share <= stretch.high + 1e-9) ?? own[0];
    const t = (share - low) / (high - low);
    const next = Math.min(Math.max(points.findLastIndex((point) => point.t < t) + 1, 1), points.length - 1);
    const [a, b] = [points[next - 1], points[next]];
    return [between(a, b, (t - a.t) / (b.t - a.t)), between(...nodes.map((node) => this.given.nodes[node]), t)];
  }

  #sketched() {
    const { given, sketch, curve } = this;
    const drawn = this.#stretches().flatMap(({ nodes, cells, points }) => {
      const starts = cells.flatMap((cell, index) => (cell.bend === cells[index - 1]?.bend ? [] : [index]));
      return starts.map((start, order) =>
        svg("polyline", {
          class: `sketched ${TONES[cells[start].bend]}`,
          "data-stretch": nodes.join("-"),
          points: listed(points.slice(start, (starts[order + 1] ?? cells.length) + 1)),
        }),
      );
    });
    const nodes = [...new Set(given.lines.flatMap((line) => line.nodes))];
    const bars = given.links.filter(({ bar, ends }) => bar && ends.some((node) => nodes.includes(node)));
    return [
      ...bars.map(({ ends }) => svg("polyline", { class: "straight", points: listed(ends.map((node) => curve.moved[node])) })),
      ...drawn,
      ...given.lines.flatMap((_, line) => piecesOf(sketch.lines[line]).flatMap((piece) => this.#sign(line, piece))),
      ...nodes.map((node) => {
        const { x, y } = curve.moved[node];
        if (!sketch.kinks.includes(node)) return circle({ x, y }, 2.2, { class: "joint", "data-joint": node });
        return svg("path", { class: "kink", "data-kink": node, d: `M${x - 6} ${-y}l6 -6 6 6 -6 6z` });
      }),
      ...given.lines.flatMap((each, line) =>
        pointsOf(each, sketch.lines[line]).map((share) => circle(this.#onCurve(line, share), 5.5, { class: "point" })),
      ),
    ];
  }

  /** A small bow beside a piece, on its stretched face, for a curvature too gentle to see. */
  #sign(line, { from, to, bend }) {
    const [a, middle, b] = [0.02, 0.5, 0.98].map((t) => this.#onCurve(line, from + t * (to - from)));
    if (!bend || distance(a, b) < 16) return [];
    const angle = (-Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
    const transform = `translate(${middle.x} ${-middle.y}) rotate(${angle}) scale(1 ${bend})`;
    return [svg("path", { class: `bow ${TONES[bend]}`, transform, d: "M-7 6Q0 14 7 6" })];
  }
}
