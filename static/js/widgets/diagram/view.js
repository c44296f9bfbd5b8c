// Puts an editor on the page, keeps it up to date, and moves the focus.

import { html, svg } from "../shared/svg.js";
import { Controls } from "./controls.js";
import { faultsOf } from "./faults.js";
import { Family } from "./family.js";
import { Axis, paperFor } from "./geometry.js";
import { panel } from "./panel.js";
import { drawPlot } from "./plot.js";
import { listen } from "./pointer.js";
import { tables } from "./table.js";
import { nodeButtons, toolbar } from "./toolbar.js";

export class View {
  tabular = false;
  dragging = false;
  #layout = "";

  constructor(editor) {
    const { given, widget } = editor;
    this.editor = editor;
    this.root = widget.root;
    const name = `${given.title}, as drawn. The Table button lists its values.`;
    this.plot = svg("svg", { class: "plot", role: "img", "aria-label": name, tabindex: -1 });
    this.status = html("p", { class: "status", role: "status", id: `${widget.field.name}-status` });
    [this.above, this.below] = [html("div", { class: "above" }), html("div", { class: "below" })];
    const classes = ["editor", given.frame && "on-frame", given.values.term && "in-symbols"].filter(Boolean).join(" ");
    this.body = html("div", { class: classes }, this.above, this.plot, this.below, this.status);
  }

  start() {
    this.root.append(this.body);
    this.family = Family.join(this);
    listen(this);
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.update(true)));
    for (const element of [this.root, document.querySelector(".given .figure")]) observer.observe(element);
    this.family.update();
  }

  update(steady = false) {
    if (this.body.hidden) return;
    const { editor } = this;
    const others = this.family.others(this);
    const largest = Math.max(...[editor, ...others].flatMap(({ drawn, key }) => [drawn.largest, key?.largest ?? 0]));
    // Until the server has read what is being typed, the last plot stays.
    if (!editor.numbers.waiting || !this.axis) {
      const kept = this.axis && (this.dragging || (steady && largest <= this.axis.reach));
      this.paper = paperFor(editor.given, this.plot.getBoundingClientRect());
      this.axis = new Axis(editor.given, this.paper, kept ? this.axis.reach : editor.reachFor(largest));
      this.plot.setAttribute("height", this.paper.height);
      this.plot.replaceChildren(svg("g", {}, drawPlot(editor, others, this.paper, this.axis)));
    }
    this.root.toggleAttribute("data-busy", editor.numbers.waiting);
    this.#build();
    this.controls.update();
    this.report();
  }

  /** Controls are made again only when there are to be others, and the focus goes to the one of the same name. */
  #build() {
    const { sketch, selected, widget } = this.editor;
    const layout = JSON.stringify([sketch.spans.length, this.tabular || selected, widget.readOnly, Boolean(widget.key)]);
    if (layout === this.#layout) return;
    this.#layout = layout;
    const focused = this.body.contains(document.activeElement) && document.activeElement.dataset.control;
    const controls = (this.controls = new Controls(this));
    this.body.classList.toggle("read-only", widget.readOnly);
    this.above.replaceChildren(nodeButtons(controls));
    const fields = this.tabular ? tables(controls) : widget.readOnly ? "" : panel(controls);
    this.below.replaceChildren(toolbar(controls), fields);
    controls.update();
    if (focused && !this.focus(focused)) this.plot.focus({ preventScroll: true });
  }

  /** Says what cannot be drawn. A field is not judged while it is being typed in. */
  report() {
    const typing = this.body.contains(document.activeElement) ? (document.activeElement.dataset.control ?? "") : "";
    const subject = (control) => control.replace("peak-at", "peak");
    const faults = faultsOf(this.editor).filter(({ control }) => subject(control) !== subject(typing));
    for (const input of this.below.querySelectorAll("input[type=text]")) {
      input.ariaInvalid = faults.some(({ control }) => control === input.dataset.control) ? "true" : null;
    }
    const text = faults[0]?.text ?? this.#advice();
    this.status.classList.toggle("fault", faults.length > 0);
    if (this.status.textContent !== text) this.status.textContent = text;
  }

  #advice() {
    const { given, widget, isBlank } = this.editor;
    const unit = (scale) => scale.unit && ` in\u00a0${scale.unit}`;
    const scales = `${given.values.unit && `Values are${unit(given.values)}; `}x is the distance from ${this.editor.nameOf(0)}${unit(given.places)}.`;
    if (widget.readOnly) return scales;
    return `${isBlank ? "Add breaks, then set the points. " : ""}Dragging gives only round numbers: type the exact values. ${scales}`;
  }

  focus(control) {
    const element = this.body.querySelector(`[data-control="${control}"]`);
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: "nearest" }); // and no further, or the plot would go under the figure
    return Boolean(element);
  }

  /** Shows a field that may be on another span, and puts the focus in it. */
  goTo(role, index) {
    if (this.focus(`${role}-${index}`)) return;
    this.editor.select(role === "before" ? Math.max(index - 1, 0) : index);
    this.focus(`${role}-${index}`);
  }

  /** From one field to the next along the run. Past the last, to the frame's next member. */
  walk(control, step) {
    const { points, spans } = this.editor.sketch;
    const stops = points.flatMap((_, index) => {
      const roles = index && spans[index] ? ["at", "before", "after"] : ["before"];
      return [...roles, ...(spans[index]?.degree > 1 ? ["peak-at", "peak"] : [])].map((role) => [role, index]);
    });
    const from = stops.findIndex((stop) => stop.join("-") === control);
    const next = (step > 0 ? stops.slice(from + 1) : stops.slice(0, from).reverse()).find(([role]) => role !== "at");
    if (next) this.goTo(...next);
    else if (step > 0) this.family.openNext(this);
  }

  addBreak(x, near, typing = true) {
    const index = this.editor.addBreak(x, this.axis.reach, near);
    if (index && typing) this.goTo("before", index);
    return index;
  }

  splitSpan(span) {
    const { from, to } = this.editor.drawn.pieces[span];
    const index = this.addBreak((from + to) / 2, -1);
    if (index) this.focus(`at-${index}`);
  }

  removeBreak(index) {
    this.editor.removeBreak(index);
    this.goTo("before", index - 1);
  }

  toggleTable() {
    this.tabular = !this.tabular;
    this.update(true);
  }

  openMemberAt(pixel) {
    return this.family.openAt(pixel, this);
  }
}
