// The curve of a sketch, from the student's choices and the geometry alone.
//
// The choices fix the sign of the curvature everywhere, but not its size. The sizes are fitted, with small
// displacements, so that members stay joined and keep their length, and as far as can be, obey the supports.

import { stretchesOf } from "./cells.js";
import { Fit } from "./fit.js";
import { SWAYS } from "./sketch.js";

// What gives way last has the least slack.
const SLACK = { member: 1e-11, support: 1e-8, clamp: 1e-6, sway: 1e-6, kink: 1e-3, spring: 0.5 };
const LOOSE = 10; // the spread of a movement
const [FLATTEST, SHARPEST] = [0.08, 8]; // times the usual curvature
const SETTLEMENT = 0.04; // of the structure's size
const SEEN = 2; // pixels
const LEAST_KINK = 0.3; // radians on the page
const LEAST_SWAY = 0.5; // of the largest movement

/**
 * `stretches` each have `points` {x, y, t}, one more than their cells. `moved` has each node's new place.
 * `misses` are what the choices cannot meet, each {node, kind, at}.
 */
export function curveOf(given, sketch) {
  const frame = new Frame(given, sketch);
  if (sketch.sway === "none") frame.sway(0);
  let shape = frame.solve();
  // A kink or a sway that came out too small to see is asked for outright.
  const scale = shape.scale || given.reach / (frame.size * SETTLEMENT);
  const faint = frame.kinks.filter((kink) => Math.abs(shape.sum(kink)) * scale < LEAST_KINK);
  for (const kink of faint) frame.fit.require(kink, ((Math.sign(shape.sum(kink)) || 1) * LEAST_KINK) / scale, SLACK.kink);
  const sway = (SWAYS[sketch.sway] * LEAST_SWAY * given.reach) / (frame.size * scale);
  const short = Boolean(sway) && shape.sum([[frame.nodes[given.sway].x, 1]]) / sway < 1;
  if (short) frame.sway(sway);
  if (short || faint.length) shape = frame.solve();
  return { ...shape, misses: frame.misses(shape) };
}

class Frame {
  fit = new Fit();
  kinks = []; // the terms of each angle that the student opened

  constructor(given, sketch) {
    this.given = given;
    this.sketch = sketch;
    const places = Object.values(given.nodes);
    this.size = Math.max(...places.flatMap((a) => places.map((b) => Math.hypot(a.x - b.x, a.y - b.y))));
    const motions = () => ({ x: this.fit.unknown(LOOSE), y: this.fit.unknown(LOOSE), turn: this.fit.unknown(LOOSE) });
    this.nodes = Object.fromEntries(Object.keys(given.nodes).map((node) => [node, motions()]));
    this.stretches = stretchesOf(given, sketch);
    this.members = this.stretches.map((stretch) => this.#member(stretch));
    for (const node of sketch.kinks) this.#noteKink(node);
    for (const restraint of given.restraints) {
      const slack = restraint.spring ? SLACK.spring : restraint.axis[2] ? SLACK.clamp : SLACK.support;
      this.fit.require(this.#held(restraint), restraint.move * SETTLEMENT, slack);
    }
  }

  sway(amount) {
    this.fit.require([[this.nodes[this.given.sway].x, 1]], amount, SLACK.sway);
  }

  solve() {
    const values = this.fit.solve();
    const sum = (terms) => terms.reduce((total, [unknown, factor]) => total + factor * values[unknown], 0);
    const moves = this.members.map((member) => movesAlong(member, sum, values));
    const drawn = moves.filter((_, index) => this.stretches[index].line !== null).flat();
    const largest = Math.max(...drawn.map(({ x, y }) => Math.hypot(x, y)));
    const scale = largest > 1e-5 ? this.given.reach / (largest * this.size) : 0;
    const shifted = (place, move) => ({ x: place.x + move.x * scale * this.size, y: place.y + move.y * scale * this.size });
    const stretches = this.stretches.map((stretch, index) => {
      const [a, b] = stretch.nodes.map((node) => this.given.nodes[node]);
      return { ...stretch, points: moves[index].map((move) => ({ t: move.t, ...shifted(between(a, b, move.t), move) })) };
    });
    const moved = Object.entries(this.nodes).map(([node, { x, y }]) => [node, shifted(this.given.nodes[node], { x: values[x], y: values[y] })]);
    return { stretches, moved: Object.fromEntries(moved), scale, sum };
  }

  misses({ sum, scale, moved }) {
    const pixels = scale * this.size;
    const misses = [];
    for (const restraint of this.given.restraints.filter(({ spring }) => !spring)) {
      const miss = Math.abs(sum(this.#held(restraint)) - restraint.move * SETTLEMENT);
      if (restraint.axis[2] ? miss * scale > 0.04 : miss * pixels > SEEN) misses.push({ node: restraint.node, kind: restraint.axis[2] ? "turn" : "support" });
    }
    this.members.forEach(({ closing }, index) => {
      const open = closing.some((terms) => Math.abs(sum(terms)) * pixels > SEEN);
      if (open) misses.push({ node: this.stretches[index].nodes[1], kind: "joint" });
    });
    const { sway: node } = this.given;
    if (this.sketch.sway && scale) {
      const sway = sum([[this.nodes[node].x, pixels]]);
      if (SWAYS[this.sketch.sway] !== (Math.abs(sway) > SEEN ? Math.sign(sway) : 0)) misses.push({ node, kind: "sway" });
    }
    return misses.map((miss) => ({ ...miss, at: moved[miss.node] }));
  }

  #held({ node, axis }) {
    const { x, y, turn } = this.nodes[node];
    return [x, y, turn].map((unknown, index) => [unknown, axis[index]]);
  }

  /** A hinge between sketched members opens only if the student kinks it. A kink elsewhere opens all the same. */
  #turnsAlone(stretch, end) {
    const node = stretch.nodes[end];
    const hinged = ({ nodes, frees }) => frees[nodes.indexOf(node)].includes("moment");
    const here = this.stretches.filter(({ nodes, link }) => nodes.includes(node) && !link.bar);
    if (stretch.line === null) return hinged(stretch);
    const sketched = here.filter(({ line }) => line !== null);
    const kinked = this.sketch.kinks.includes(node);
    if (sketched.length === 1) return kinked || hinged(stretch);
    const through = sketched.filter((other) => !hinged(other)).length > 1;
    if (through && sketched.some(hinged)) return hinged(stretch);
    return kinked && (sketched.some(hinged) ? hinged(stretch) : stretch !== sketched[0]);
  }

  #member(stretch) {
    const [a, b] = stretch.nodes.map((node) => this.given.nodes[node]);
    const pixels = Math.hypot(b.x - a.x, b.y - a.y);
    const [length, cos, sin] = [pixels / this.size, (b.x - a.x) / pixels, (b.y - a.y) / pixels];
    const [start, end] = stretch.nodes.map((node, index) => {
      const { x, y, turn } = this.nodes[node];
      const slip = (action) => (stretch.frees[index].includes(action) ? [[this.fit.unknown(LOOSE), 1]] : []);
      return {
        along: [[x, cos], [y, sin], ...slip("axial")],
        across: [[x, -sin], [y, cos], ...slip("shear")],
        turn: this.#turnsAlone(stretch, index) ? this.fit.unknown(LOOSE) : turn,
      };
    });
    const cells = stretch.cells.map((cell) => ({ ...cell, width: (cell.to - cell.from) * length, curvature: this.#curvature(cell, length) }));
    const less = (terms) => terms.map(([unknown, factor]) => [unknown, -factor]);
    const lever = ({ from, to }) => (1 - (from + to) / 2) * length;
    const closing = [
      [...start.along, ...less(end.along)],
      [...start.across, [start.turn, length], ...cells.map((cell) => [cell.curvature, cell.width * lever(cell)]), ...less(end.across)],
      [[start.turn, 1], ...cells.map((cell) => [cell.curvature, cell.width]), [end.turn, -1]],
    ];
    for (const terms of closing) this.fit.require(terms, 0, SLACK.member);
    return { start, end, cells, cos, sin, closing };
  }

  #curvature({ from, to, bend, usual }, length) {
    const width = Math.max((to - from) * length, 1e-6);
    if (!bend) return this.fit.unknown(bend === null ? 1 / width : 0);
    const bounds = [FLATTEST * usual * bend, SHARPEST * usual * bend].sort((a, b) => a - b);
    return this.fit.unknown(usual / width, usual * bend, ...bounds);
  }

  #noteKink(node) {
    const turns = this.stretches.flatMap(({ nodes, link }, index) => {
      const { start, end } = this.members[index];
      return nodes.includes(node) && !link.bar ? [(nodes[0] === node ? start : end).turn] : [];
    });
    if (this.given.restraints.some((restraint) => restraint.node === node && restraint.axis[2])) turns.push(this.nodes[node].turn);
    const [first, second] = new Set(turns);
    if (second !== undefined) this.kinks.push([[second, 1], [first, -1]]);
  }
}

/** Integrates the curvature twice, from the member's start. */
function movesAlong({ start, cells, cos, sin }, sum, values) {
  const along = sum(start.along);
  let [across, turn] = [sum(start.across), values[start.turn]];
  const move = (t) => ({ t, x: along * cos - across * sin, y: along * sin + across * cos });
  const moves = [move(0)];
  for (const { to, width, curvature } of cells) {
    across += (turn + (values[curvature] * width) / 2) * width;
    turn += values[curvature] * width;
    moves.push(move(to));
  }
  return moves;
}

export const between = (a, b, t) => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
