// Clicking the figure opens a form, and the open form's item is marked in it.

import { behind } from "../../highlight.js";
import { itemsOf } from "./helpers.js";

const CLICKABLE = ["loads", "supports", "members", "bars", "nodes"];
const NODE_REACH = 9;

export class Figure {
  constructor(holder, panel) {
    Object.assign(this, { holder, panel });
    holder.addEventListener("figure", () => this.show());
    holder.addEventListener("click", ({ target }) => {
      const { section, index } = target.closest(".target")?.dataset ?? {};
      if (section) panel.open(section, Number(index));
    });
  }

  show() {
    const { outline, form } = this.panel;
    this.svg = this.holder.querySelector("svg");
    if (!this.svg || !outline) return;
    this.svg.querySelector(".picking")?.remove();
    const marks = (form?.item.targets ?? []).flatMap((target) => this.#marks(target));
    const layer = this.#shape("g", { class: "picking" });
    layer.append(...marks, ...CLICKABLE.flatMap((section) => this.#targets(outline, section)));
    this.svg.append(layer);
  }

  #targets(outline, section) {
    const items = itemsOf(outline, section);
    const made = items.map(({ targets, summary }, index) => {
      const group = this.#shape("g", { class: "target", "data-section": section, "data-index": index });
      group.append(this.#shape("title"), ...targets.flatMap((target) => this.#outlines(target)));
      group.firstChild.textContent = summary;
      return group;
    });
    // A force that stands in a distributed load must lie over it.
    const spread = (group) => Number("along" in items[group.dataset.index].values);
    return made.sort((a, b) => spread(b) - spread(a));
  }

  #outlines(target) {
    const shapes = this.#groups(target).flatMap((group) => [...group.children]);
    const copies = shapes.map((shape) => {
      if (shape.hasAttribute("points")) return this.#shape(shape.tagName, { points: shape.getAttribute("points") });
      const { x, y, width, height } = shape.getBBox();
      return this.#shape("rect", { x, y, width, height });
    });
    return [...copies, ...this.#dot(target, {})];
  }

  #marks(target) {
    if (target.startsWith("node:")) return this.#dot(target, { class: "fb-highlight" });
    return this.#groups(target).map((group) => behind(group, target));
  }

  #groups(target) {
    const [kind, name] = target.split(/:(.*)/s);
    return [...this.svg.querySelectorAll(`g[data-${kind}="${CSS.escape(name)}"]`)];
  }

  /** A node may have no symbol of its own, but it is the end of some member. */
  #dot(target, attributes) {
    for (const member of this.svg.querySelectorAll("g[data-member]")) {
      const end = member.dataset.member.split("-").findIndex((name) => target === `node:${name}`);
      if (end < 0) continue;
      const { x, y } = [...member.querySelector("polyline").points].at(-end);
      return [this.#shape("circle", { cx: x, cy: y, r: NODE_REACH, ...attributes })];
    }
    return [];
  }

  #shape(tag, attributes = {}) {
    const shape = document.createElementNS(this.svg.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
    return shape;
  }
}
