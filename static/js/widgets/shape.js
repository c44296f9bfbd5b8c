// The sketch of a deflected shape: the student chooses curvatures, inflection points and kinks, and the page draws it.

import { Controls } from "./shape/controls.js";
import { curveOf } from "./shape/curve.js";
import { Picture } from "./shape/picture.js";
import { listenToPointer } from "./shape/pointer.js";
import { fromAnswer, toAnswer } from "./shape/sketch.js";
import { described, missed } from "./shape/words.js";
import { History } from "./shared/history.js";

const HELP = {
  bend: "Click or tap a stretch to curve it. Again curves it the other way, and again straightens it.",
  point: "Click or tap where the curve reverses. Drag a point to move it, or tap it to remove it.",
  kink: "Click or tap a node to kink the curve there, or to smooth it again.",
};

class Editor {
  constructor(widget) {
    const { root, given } = widget;
    this.widget = widget;
    this.sketch = fromAnswer(given, widget.value);
    this.history = new History(this.sketch, (sketch) => this.#store(sketch), root);
    this.picture = new Picture(this.#part("picture"), given);
    this.controls = new Controls(root, given, this);
    listenToPointer(this.picture, this);
    for (const tool of root.querySelectorAll("[data-tool]")) tool.addEventListener("change", () => this.show());
    this.#part("undo").addEventListener("click", () => this.history.undo());
    this.#part("clear").addEventListener("click", () => this.change(fromAnswer(given, null)));
    widget.onMarked(() => this.#reload());
  }

  get readOnly() {
    return this.widget.readOnly;
  }

  get tool() {
    return this.widget.root.querySelector("[data-tool]:checked").value;
  }

  /** Changes in a row with one `action` are undone together. */
  change(changes, action = null) {
    if (this.readOnly) return;
    const sketch = { ...this.sketch, touched: true, ...changes };
    this.history.record(sketch, action);
    this.#store(sketch);
  }

  setLine(index, line, action = null) {
    this.change({ lines: this.sketch.lines.with(index, line) }, action);
  }

  toggleKink(node) {
    const { kinks } = this.sketch;
    this.change({ kinks: kinks.includes(node) ? kinks.filter((other) => other !== node) : [...kinks, node] });
  }

  say(text) {
    if (this.#part("status").textContent !== text) this.#part("status").textContent = text;
  }

  show() {
    const { root, given, notes, key } = this.widget;
    const curve = curveOf(given, this.sketch);
    this.picture.draw(this.sketch, curve, { notes, key, description: described(given, this.sketch) });
    this.controls.show();
    this.say(missed(given, curve.misses));
    root.classList.toggle("editable", !this.readOnly);
    for (const part of root.querySelectorAll("[data-editing]")) part.hidden = this.readOnly;
    this.#part("help").textContent = HELP[this.tool];
    this.#part("legend").hidden = !key;
    this.#part("undo").setAttribute("aria-disabled", !this.history.canUndo);
  }

  #part(name) {
    return this.widget.root.querySelector(`[data-${name}]`);
  }

  #store(sketch) {
    this.sketch = sketch;
    this.widget.value = toAnswer(this.widget.given, sketch);
    this.show();
  }

  /** The server may have put another answer in the field, such as a first one that stands. */
  #reload() {
    const { given, value } = this.widget;
    if (JSON.stringify(value) !== JSON.stringify(toAnswer(given, this.sketch))) this.sketch = fromAnswer(given, value);
    this.show();
  }
}

export function mount(widget) {
  new Editor(widget).show();
}
