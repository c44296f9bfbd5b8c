// The buttons round a plot: one for each node, and those that act on the whole diagram.

import { html } from "../shared/svg.js";
import { heading } from "./geometry.js";

const WIDEST = 30; // pixels that a node's button needs

/** On a level axis, each stands over its node. A button adds a break there, or goes to the one that there is. */
export function nodeButtons(controls) {
  const { editor, view } = controls;
  const { nodes, given, widget } = editor;
  const items = nodes.map((node, index) => {
    const isEnd = index === 0 || index === nodes.length - 1;
    if (widget.readOnly || isEnd) return !given.frame && html("span", { class: "node", "aria-hidden": "true" }, node.name);
    const name = node.name || `x = ${node.label}`;
    const has = () => editor.pointAt(node.number) >= 0;
    const press = (event) => (has() ? view.goTo("before", editor.pointAt(node.number)) : view.addBreak(node.number, 1e-9, event.pointerType !== "touch"));
    const button = controls.button(`node-${index}`, "", () => `${has() ? "Go to the" : "Add a"} break at ${name}`, press);
    return controls.live(button, () => {
      button.className = `button slim node${has() ? " taken" : ""}`;
      const words = given.frame ? `Break at ${name}` : node.name;
      button.textContent = has() ? words || "•" : `+${given.frame ? " " : ""}${words}`;
    });
  });
  const row = html("div", { class: given.frame ? "nodes" : "nodes ruler" }, items);
  return controls.live(row, () => {
    if (given.frame) return;
    let reached = -Infinity;
    const way = heading(given).x;
    items.forEach((item, index) => {
      reached = Math.max(way * view.axis.at(nodes[index].number).x, reached + (item.tagName === "BUTTON" ? WIDEST : 0));
      item.style.left = `${way * reached}px`;
      if (item.tagName !== "BUTTON") reached -= WIDEST / 3;
    });
  });
}

export function toolbar(controls) {
  const { editor, view } = controls;
  const { history, widget } = editor;
  const button = (words, onclick, enabled = () => true, name = words) => {
    const element = controls.button(name, words, () => name, () => enabled() && onclick());
    return controls.live(element, () => element.setAttribute("aria-disabled", !enabled()));
  };
  const table = button("Table", () => view.toggleTable());
  table.setAttribute("aria-pressed", view.tabular);
  if (widget.readOnly) return html("div", { class: "tools" }, legend(editor), !editor.isBlank && table);

  const way = heading(editor.given).x < -0.7 ? -1 : 1;
  const step = (sign, by) => button(sign, () => editor.select(editor.selected + by), () => editor.selected + by in editor.sketch.spans, `${by > 0 ? "Next" : "Previous"} segment`);
  const zero = () => editor.change(({ points }) => (points[0].before = points[1].before = "0"));
  const clear = controls.button("clear", "", () => clear.textContent, () => (editor.isBlank ? zero() : editor.clear()));
  return html(
    "div",
    { class: "tools" },
    !view.tabular && html("span", { class: "stepper" }, step("‹", -way), step("›", way), button("+ Break", () => view.splitSpan(editor.selected))),
    button("↶", () => history.undo(), () => history.canUndo, "Undo"),
    button("↷", () => history.redo(), () => history.canRedo, "Redo"),
    controls.live(clear, () => clear.setAttribute("aria-label", (clear.textContent = editor.isBlank ? "All zero" : "Clear"))),
    table,
  );
}

function legend({ widget, isBlank }) {
  const entry = (className, words) => html("span", { class: className }, words);
  return widget.key && html("span", { class: "legend" }, !isBlank && entry("own", "As drawn"), entry("key", "Right diagram"));
}
