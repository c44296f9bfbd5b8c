// One diagram's state, and every change that can be made to it.

import { History } from "../shared/history.js";
import { clamp, measured, valueAt } from "./curves.js";
import { Numbers } from "./numbers.js";
import { blank, fromSegments, removePoint, split, toSegments } from "./sketch.js";
import { snapped } from "./snapping.js";

const VALUE_STEPS = 30; // at most, from the axis to the edge of the plot
const PLACE_STEPS = 50; // at most, along the run

export class Editor {
  selected = 0; // the span whose fields are shown
  onChange = () => {};

  constructor(widget) {
    this.widget = widget;
    this.given = widget.given;
    this.nodes = widget.given.nodes;
    this.length = this.nodes.at(-1).number;
    this.numbers = new Numbers(widget, () => this.show());
    this.sketch = fromSegments(widget.value) ?? blank(this.nodes);
    this.history = new History(this.sketch, (sketch) => this.#store(sketch), widget.root);
  }

  get drawn() {
    return measured(this.sketch, this.numbers, this.length);
  }

  get isBlank() {
    return JSON.stringify(this.sketch) === JSON.stringify(blank(this.nodes));
  }

  /** The right diagram, once it is released. */
  get key() {
    const key = this.widget.key;
    if (!key) return null;
    this.numbers.learn(key.numbers);
    return measured(fromSegments(key.segments), this.numbers, this.length);
  }

  /** A scale for values up to `largest`. While they can be dragged it leaves room, of which a frame has little to spare. */
  reachFor(largest) {
    const usual = this.given.values.reach;
    if (!largest) return usual;
    return this.widget.readOnly ? largest : clamp(usual, largest, (this.given.frame ? 1.1 : 1.6) * largest);
  }

  /** With `steady`, the scale stays as it is if all still fits: the plot must not move under a drag. */
  show(steady = false) {
    this.selected = Math.min(this.selected, this.sketch.spans.length - 1);
    this.onChange(steady);
  }

  select(index) {
    this.selected = index;
    this.show(true);
  }

  /** Changes with the same `action` are undone together. */
  change(edit, { action = null, steady = true } = {}) {
    if (this.widget.readOnly) return;
    edit(this.sketch);
    this.history.record(this.sketch, action);
    this.#store(this.sketch, steady);
  }

  #store(sketch, steady = false) {
    this.sketch = sketch;
    this.widget.value = this.isBlank ? null : toSegments(sketch);
    this.numbers.retry();
    this.show(steady);
  }

  /** The text of a round value near a number. */
  roundValue(number, reach, steps = 0) {
    return this.#remembered("values", snapped(number, reach / VALUE_STEPS, this.given.values, steps));
  }

  /** The text of a node within `near`, or else of a round distance. Null unless that lies inside the limits. */
  roundPlace(x, [least, most], near = 0) {
    const inside = ({ number }) => Math.min(number - least, most - number) > 1e-6 * this.length;
    const node = this.nodes.find((each) => Math.abs(each.number - x) <= near && inside(each));
    const fineness = Math.min(this.length / PLACE_STEPS, (most - least) / 4);
    const round = fineness > 0 && snapped(x, fineness, this.given.places);
    return node?.at ?? (round && inside(round) ? this.#remembered("places", round) : null);
  }

  #remembered(kind, { number, text }) {
    if (this.given[kind].term) this.numbers.learn({ [kind]: { [text]: { number, label: text.replace("-", "−") } } });
    return text;
  }

  /** The index of the point at a distance, or −1. */
  pointAt(x) {
    return this.drawn.marks.findIndex((mark) => Math.abs(mark.x - x) < 1e-4 * this.length);
  }

  /** Adds a break on the line near a distance, and selects the span that it ends. Gives its index, or null. */
  addBreak(x, reach, near = 0) {
    const { pieces } = this.drawn;
    const index = pieces.findIndex(({ from, to }) => from < x && x < to);
    const piece = pieces[index];
    const at = piece && this.roundPlace(x, [piece.from, piece.to], near);
    if (!at) return null;
    const { number } = this.numbers.read("places", at);
    const isLevel = piece.degree < 2 && piece.start === piece.end;
    const before = isLevel ? this.sketch.points[index + 1].before : this.roundValue(valueAt(piece, number, reach), reach);
    this.selected = index;
    this.change((sketch) => split(sketch, index, { at, before }, piece.peak && piece.peak.at.x < number));
    return index + 1;
  }

  removeBreak(index) {
    this.selected = index - 1;
    this.change((sketch) => removePoint(sketch, index));
  }

  clear() {
    this.change((sketch) => Object.assign(sketch, blank(this.nodes)), { steady: false });
  }

  /** A node's letter, or the distance. */
  nameOf(index) {
    const { x, label } = this.drawn.marks[index];
    return this.nodes.find(({ number }) => Math.abs(number - x) < 1e-4 * this.length)?.name || `x = ${label}`;
  }
}
