// The fields and buttons that the panel and the table are made of. Each has a `data-control` name, by which focus finds it.

import { html } from "../shared/svg.js";
import { heading, point, toward } from "./geometry.js";
import { jumps } from "./sketch.js";

const SIDES = ["left", "right", "above", "below"];

/** With `bulge`, the side of the axis toward which a curve bows: 1 for the positive one. */
export const SHAPES = [
  { degree: 1, curvature: "", noun: "Straight", bulge: 0 },
  ...["Parabola", "Cubic"].flatMap((noun, index) => [
    { degree: index + 2, curvature: "-", noun, bulge: 1 },
    { degree: index + 2, curvature: "+", noun, bulge: -1 },
  ]),
];

export class Controls {
  #updates = [];

  constructor(view) {
    this.view = view;
    this.editor = view.editor;
    const { x, y } = heading(this.editor.given);
    this.sides = { before: toward({ x: -x, y: -y }, SIDES), after: toward({ x, y }, SIDES) };
  }

  /** Brings every control up to date. None is replaced, so the focus and the caret stay. */
  update() {
    for (const update of this.#updates) update();
  }

  /** An element that `update(element)` keeps up to date. */
  live(element, update) {
    this.#updates.push(() => update(element));
    return element;
  }

  text(tag, attributes, words) {
    return this.live(html(tag, attributes), (element) => (element.textContent = words()));
  }

  named(element, name) {
    return this.live(element, () => element.setAttribute("aria-label", name()));
  }

  button(control, content, name, onclick) {
    return this.named(html("button", { type: "button", class: "button slim", "data-control": control, onclick }, content), name);
  }

  isInner(index) {
    return index > 0 && index < this.editor.sketch.spans.length;
  }

  spanName(index) {
    return `${this.editor.nameOf(index)} to ${this.editor.nameOf(index + 1)}`;
  }

  /** A text field for `owner()[key]`. The up and down arrows step a value. */
  #field(control, kind, owner, key, name, placeholder) {
    const { editor, view } = this;
    let action; // one visit to the field is one step to undo
    const set = (text, steady) => editor.change(() => (owner()[key] = text), { action, steady });
    const input = html("input", {
      type: "text", "data-control": control, placeholder, maxlength: 200, readonly: editor.widget.readOnly,
      autocapitalize: "off", autocorrect: "off", spellcheck: "false", enterkeyhint: "next", "aria-describedby": view.status.id,
      oninput: () => set(editor.numbers.kept(input.value), false),
      onfocus: (event) => {
        action = event;
        input.select();
      },
      onblur: () => view.report(),
      onkeydown: (event) => {
        if (event.key === "Enter") view.walk(control, event.shiftKey ? -1 : 1);
        const steps = kind === "values" && { ArrowUp: 1, ArrowDown: -1 }[event.key];
        if (!steps) return;
        event.preventDefault();
        set(editor.roundValue(editor.numbers.read(kind, owner()[key]).number ?? 0, view.axis.reach, steps), true);
      },
    });
    return this.live(this.named(input, name), () => {
      if (editor.numbers.kept(input.value) !== owner()[key]) input.value = editor.numbers.shown(owner()[key]);
    });
  }

  value(index, side) {
    const { editor } = this;
    const name = () => `Value ${this.isInner(index) ? `just ${this.sideOf(side)}` : "at"} ${editor.nameOf(index)}`;
    return this.#field(`${side}-${index}`, "values", () => editor.sketch.points[index], side, name, side === "after" ? "same" : "0");
  }

  sideOf(side) {
    return this.sides[side].replace(/left|right/, "$& of");
  }

  place(index) {
    const name = () => `Distance of break ${index} from ${this.editor.nameOf(0)}`;
    return this.#field(`at-${index}`, "places", () => this.editor.sketch.points[index], "at", name);
  }

  get peakCaption() {
    return `Peak at x from ${this.editor.nameOf(0)}`;
  }

  peakPlace(index) {
    const name = () => `${this.peakCaption}, in ${this.spanName(index)}`;
    return this.#field(`peak-at-${index}`, "places", () => this.editor.sketch.spans[index].peak, "at", name, "none");
  }

  peakValue(index) {
    const name = () => `Peak value, in ${this.spanName(index)}`;
    return this.#field(`peak-${index}`, "values", () => this.editor.sketch.spans[index].peak, "value", name, "none");
  }

  /** Gives the point a handle for each side, or joins them again. */
  jump(index) {
    const { editor } = this;
    const toggle = ({ points }) => (points[index].after = jumps(points[index]) ? "" : points[index].before.trim() || "0");
    const button = this.button(`jump-${index}`, "Jump", () => `Jump at ${editor.nameOf(index)}`, () => editor.change(toggle));
    return this.live(button, () => button.setAttribute("aria-pressed", jumps(editor.sketch.points[index])));
  }

  remove(index) {
    const name = () => `Remove the break at ${this.editor.nameOf(index)}`;
    return this.button(`remove-${index}`, "✕", name, () => this.view.removeBreak(index));
  }

  /** In words, as it looks on the screen. */
  shapeName({ noun, bulge }) {
    const { x, y } = point(this.editor.given.positive);
    return bulge ? `${noun}, bulging ${toward({ x: x * bulge, y: y * bulge })}` : noun;
  }

  shapeOf(index) {
    const span = this.editor.sketch.spans[index];
    return SHAPES.findIndex(({ degree, curvature }) => degree === span.degree && curvature === span.curvature);
  }

  setShape(index, { degree, curvature }) {
    this.editor.change(({ spans }) => Object.assign(spans[index], { degree, curvature }));
  }
}
