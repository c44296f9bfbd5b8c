// From a distance and a value to pixels, and back.

import { clamp } from "./curves.js";

const LEVEL = { height: 204, room: 76, margin: 14 }; // `room` is the length of the largest ordinate
const FRAME = { tallest: 0.42, shortest: 280, room: 52, margin: 22 }; // `tallest` is a share of the window
const LEAST_ORDINATE = 4; // pixels

export const point = ([x, y]) => ({ x, y });
export const moved = (from, way, distance) => ({ x: from.x + way.x * distance, y: from.y + way.y * distance });
export const dot = (a, b) => a.x * b.x + a.y * b.y;

/** The word for a direction on the screen. */
export function toward({ x, y }, [left, right, up, down] = ["left", "right", "up", "down"]) {
  if (Math.abs(x) > Math.abs(y) + 1e-3) return x < 0 ? left : right;
  return y < 0 ? up : down;
}

/** The direction of the run on the screen. */
export function heading({ points, frame }) {
  const [first, last] = [point(points[0]), point(points.at(-1))];
  const [x, y] = [last.x - first.x, frame ? last.y - first.y : 0];
  return { x: x / Math.hypot(x, y), y: y / Math.hypot(x, y) };
}

/** A level axis whose nodes lie under those of the problem's figure. */
function underFigure({ points }, { left, width }) {
  const { a, e } = document.querySelector(".given svg").getScreenCTM();
  const y = LEVEL.height / 2;
  const aligned = ([x]) => ({ x: a * x + e - left, y });
  if (points.every((pair) => aligned(pair).x >= 0 && aligned(pair).x <= width)) return { ...LEVEL, place: aligned };
  const xs = points.map(([x]) => x);
  const scale = (width - 2 * LEVEL.margin) / (Math.max(...xs) - Math.min(...xs));
  return { ...LEVEL, place: ([x]) => ({ x: LEVEL.margin + (x - Math.min(...xs)) * scale, y }) };
}

function wholeFrame({ frame }, { width }) {
  const [xs, ys] = [0, 1].map((axis) => frame.lines.flat().map((pair) => pair[axis]));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [wide, tall] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const edge = FRAME.room + FRAME.margin;
  // Ordinates reach below the frame only from a member that is low down and not upright.
  const isLow = (line) => line[0][0] !== line.at(-1)[0] && line.some(([, y]) => y > top + 0.7 * tall);
  const spare = edge + (frame.lines.some(isLow) || !tall ? edge : FRAME.margin);
  const tallest = Math.max(FRAME.tallest * document.documentElement.clientHeight, FRAME.shortest);
  const scale = Math.min(Math.max(width - 2 * edge, 60) / wide, (tallest - spare) / tall);
  const place = ([x, y]) => ({ x: (width - wide * scale) / 2 + (x - left) * scale, y: edge + (y - top) * scale });
  return { ...FRAME, height: tall * scale + spare, place };
}

/** Where the figure's coordinates go, in a plot with this box. */
export const paperFor = (given, box) => ({ width: box.width, ...(given.frame ? wholeFrame : underFigure)(given, box) });

/** The figure widens gaps that are too small to see, so a member is to scale only from node to node. */
function between(value, from, to) {
  const index = clamp(from.findLastIndex((mark) => mark <= value), 0, from.length - 2);
  return to[index] + ((to[index + 1] - to[index]) * (value - from[index])) / (from[index + 1] - from[index]);
}

/** One member on the paper. `reach` is the value of the largest ordinate that there is room for. */
export class Axis {
  constructor(given, paper, reach) {
    this.reach = reach;
    this.scale = paper.room / reach;
    this.along = heading(given);
    this.positive = point(given.positive);
    this.origin = paper.place(given.points[0]);
    this.distances = given.nodes.map(({ number }) => number);
    this.offsets = given.points.map((pair) => this.#offset(paper.place(pair), this.along));
    this.perPixel = this.distances.at(-1) / this.offsets.at(-1);
  }

  at(x, y = 0) {
    return moved(moved(this.origin, this.along, between(x, this.distances, this.offsets)), this.positive, y * this.scale);
  }

  /** The value at which another is drawn. Small ones are enlarged, in order, so that their side can be seen. */
  visible(y) {
    const size = Math.abs(y);
    return size < 1e-6 * this.reach ? y : Math.sign(y) * Math.max(size, size / 2 + LEAST_ORDINATE / this.scale);
  }

  /** A piece between its visible values, so that a straight one stays straight. */
  visiblePiece({ start, end, peak, ...rest }) {
    return { ...rest, start: this.visible(start), end: this.visible(end), peak: peak && { ...peak, y: this.visible(peak.y) } };
  }

  /** The inverse of `at`. */
  under(pixel) {
    const x = between(this.#offset(pixel, this.along), this.offsets, this.distances);
    return { x, y: this.#offset(pixel, this.positive) / this.scale };
  }

  #offset({ x, y }, way) {
    return dot({ x: x - this.origin.x, y: y - this.origin.y }, way);
  }
}
