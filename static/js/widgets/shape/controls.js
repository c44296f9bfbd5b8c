// Every choice as a form control, for the keyboard and for screen readers.

import { html } from "../shared/svg.js";
import { GAP, offNodes, piecesOf, pointsOf, withBend, withoutPoint, withPoint, withPointMoved } from "./sketch.js";
import { bendName, pieceName, placeName, pointNumber } from "./words.js";

const SWAY_NAMES = { left: "← Left", none: "Neither way", right: "Right →" };

/** Controls are made again only when their `signature` changes, so that they keep the focus. */
class Section {
  constructor(element) {
    this.element = element;
  }

  show(signature, make) {
    if (JSON.stringify(signature) === this.signature) return;
    this.signature = JSON.stringify(signature);
    this.element.replaceChildren(...make());
  }

  get inputs() {
    return [...this.element.querySelectorAll("input")];
  }
}

const choice = (attributes, text) => html("label", {}, html("input", attributes), text);
const button = (text, label, onclick) => html("button", { type: "button", class: "button slim", "aria-label": `${text}: ${label}`, onclick }, text);

function row(title, role, choices, ...others) {
  const group = html("div", { class: "shape-choices", role, "aria-label": title }, choices);
  return html("div", { class: "shape-row" }, html("span", { "aria-hidden": "true" }, title), group, others);
}

export class Controls {
  constructor(root, given, editor) {
    Object.assign(this, { root, given, editor });
    for (const name of ["pieces", "points", "kinks", "sway"]) this[name] = new Section(root.querySelector(`[data-${name}]`));
  }

  show() {
    const hadFocus = this.root.contains(document.activeElement);
    this.#showPieces();
    this.#showPoints();
    this.#showKinks();
    if (this.given.sway) this.#showSway();
    if (hadFocus && !this.root.contains(document.activeElement)) this.root.querySelector("summary").focus({ preventScroll: true });
  }

  #showPieces() {
    const { given, editor } = this;
    const pieces = editor.sketch.lines.flatMap((each, line) =>
      piecesOf(each).map((piece, index) => ({ ...piece, line, index, name: pieceName(given, editor.sketch, line, piece) })),
    );
    const make = ({ line, index, name }) => {
      const now = () => editor.sketch.lines[line];
      // A click, and not a change, so that choosing "Straight" where it already is gives an answer.
      const radios = [1, -1, 0].map((bend) => {
        const onclick = () => editor.setLine(line, withBend(now(), index, bend));
        return choice({ type: "radio", name: `bend-${line}-${index}-${this.root.id}`, value: bend, onclick }, bendName(given.lines[line], bend));
      });
      const add = () => {
        const share = (now().cuts[index] + now().cuts[index + 1]) / 2;
        editor.setLine(line, withPoint(now(), share));
        if (now().cuts.includes(share)) this.points.inputs[pointNumber(given, editor.sketch, line, share) - 1].focus();
      };
      return row(name, "radiogroup", radios, button("Add an inflection point", name, add));
    };
    this.pieces.show(pieces.map(({ name }) => name), () => pieces.map(make));
    this.pieces.inputs.forEach((input, index) => (input.checked = Number(input.value) === pieces[Math.floor(index / 3)].bend));
  }

  #showPoints() {
    const { given, editor } = this;
    const sharesOn = (line) => pointsOf(given.lines[line], editor.sketch.lines[line]);
    const points = given.lines.flatMap((_, line) => sharesOn(line).map((share, order) => ({ line, order, share })));
    const make = ({ line, order }, index) => {
      const name = `Point ${index + 1}`;
      const oninput = ({ target }) => {
        const moved = withPointMoved(given.lines[line], editor.sketch.lines[line], sharesOn(line)[order], offNodes(given.lines[line], target.value / 100));
        // Between a node and another point there may be no room, and the point must not vanish.
        editor.setLine(line, pointsOf(given.lines[line], moved).length < sharesOn(line).length ? editor.sketch.lines[line] : moved, name);
      };
      const slider = html("input", { type: "range", min: 0, max: 100, step: 400 * GAP, "aria-label": `Place of ${name.toLowerCase()}`, oninput });
      const remove = () => editor.setLine(line, withoutPoint(editor.sketch.lines[line], sharesOn(line)[order]));
      return html("div", { class: "shape-row" }, html("span", {}, name), slider, button("Remove", name, remove));
    };
    this.points.show(points.map(({ line }) => line), () => points.map(make));
    this.points.inputs.forEach((slider, index) => {
      slider.value = 100 * points[index].share;
      slider.setAttribute("aria-valuetext", placeName(given, points[index].line, points[index].share));
    });
  }

  #showKinks() {
    const { given, editor } = this;
    const nodes = [...new Set(given.lines.flatMap((line) => line.nodes))];
    const box = (node) => choice({ type: "checkbox", onchange: () => editor.toggleKink(node) }, given.nodes[node].label);
    this.kinks.show(nodes, () => [row("A kink at", "group", nodes.map(box))]);
    this.kinks.inputs.forEach((input, index) => (input.checked = editor.sketch.kinks.includes(nodes[index])));
  }

  #showSway() {
    const { given, editor } = this;
    const radio = ([sway, text]) => choice({ type: "radio", name: `sway-${this.root.id}`, value: sway, onchange: () => editor.change({ sway }) }, text);
    const title = `Which way does ${given.nodes[given.sway].label} sway?`;
    this.sway.show(title, () => [row(title, "radiogroup", Object.entries(SWAY_NAMES).map(radio))]);
    for (const input of this.sway.inputs) Object.assign(input, { checked: input.value === editor.sketch.sway, disabled: editor.readOnly });
  }
}
