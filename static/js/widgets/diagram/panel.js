// The fields of the selected span: its two ends, its shape and its peak.

import { html, svg } from "../shared/svg.js";
import { SHAPES } from "./controls.js";
import { heading, moved, point } from "./geometry.js";

const captioned = (caption, control) => html("label", {}, html("span", {}, caption), control);

export function panel(controls) {
  const { editor } = controls;
  const index = editor.selected;
  const backward = heading(editor.given).x < -0.7;
  const group = html("div", { class: `panel${backward ? " backward" : ""}`, role: "group" }, end(controls, index), middle(controls, index), end(controls, index + 1));
  return controls.named(group, () => `From ${controls.spanName(index)}`);
}

function end(controls, index) {
  const { editor } = controls;
  const isInner = controls.isInner(index);
  const atNode = editor.nodes.some(({ name, at }) => name && at === editor.sketch.points[index].at);
  const title = isInner && !atNode ? html("label", { class: "place" }, html("var", {}, "x"), "=", controls.place(index)) : controls.text("strong", {}, () => editor.nameOf(index));
  const sides = isInner
    ? ["before", "after"].map((side) => captioned(`Just ${controls.sides[side]}`, controls.value(index, side)))
    : captioned("Value", controls.value(index, "before"));
  return html(
    "div",
    { class: "end" },
    html("div", { class: "title" }, title, isInner && [controls.jump(index), controls.remove(index)]),
    html("div", { class: "fields" }, sides),
  );
}

function middle(controls, index) {
  const { editor } = controls;
  const choices = SHAPES.map((shape, number) => {
    // With a form that does not exist, it is not posted with the answers.
    const radio = html("input", {
      type: "radio", name: `shape-of-${editor.widget.field.name}`, form: "none", "aria-label": controls.shapeName(shape),
      "data-control": `shape-${index}-${number}`, onchange: () => controls.setShape(index, shape),
    });
    controls.live(radio, () => (radio.checked = controls.shapeOf(index) === number));
    const curve = controls.live(svg("path"), (path) => path.setAttribute("d", picture(shape, editor.drawn.pieces[index], editor.given)));
    return html("label", { title: controls.shapeName(shape) }, radio, svg("svg", { viewBox: "-16 -14 32 28", "aria-hidden": "true" }, curve), html("span", {}, shape.noun));
  });
  const shapes = controls.named(html("div", { class: "shapes", role: "radiogroup" }, choices), () => `Shape from ${controls.spanName(index)}`);
  const peak = html("div", { class: "fields peak" }, captioned(controls.peakCaption, controls.peakPlace(index)), captioned("Peak value", controls.peakValue(index)));
  return html("div", { class: "middle" }, shapes, controls.live(peak, () => peak.classList.toggle("idle", editor.sketch.spans[index].degree < 2)));
}

/** The shape as it would lie on this span: turned with the member, and rising or falling as the span does. */
function picture({ bulge, degree }, { start, end }, given) {
  const at = (along, across) => {
    const { x, y } = moved(moved({ x: 0, y: 0 }, heading(given), along), point(given.positive), across - 3 * bulge);
    return `${x} ${y}`;
  };
  const rise = 5 * Math.sign(end - start);
  const bend = bulge ? `Q ${at(degree > 2 ? -7 * (Math.sign(rise) * bulge || -1) : 0, 14 * bulge)}` : "L";
  return `M ${at(-12, -rise)} ${bend} ${at(12, rise)}`;
}
