// The whole diagram as two tables, in which all can be changed that can be in the plot.

import { html } from "../shared/svg.js";
import { SHAPES } from "./controls.js";

function table(caption, headings, rows) {
  const row = ([name, ...cells]) => html("tr", {}, name, cells.map((cell) => (cell?.tagName === "TD" ? cell : html("td", {}, cell))));
  const head = html("tr", {}, headings.map((heading) => html("th", { scope: "col" }, heading)));
  return html("table", {}, html("caption", {}, caption), html("thead", {}, head), html("tbody", {}, rows.map(row)));
}

export function tables(controls) {
  const { editor, view } = controls;
  const editable = !editor.widget.readOnly;
  const rowName = (words) => controls.text("th", { scope: "row" }, words);
  const last = (words) => (editable ? [html("span", { class: "unseen" }, words)] : []);
  const sides = controls.sides.before === "right" ? ["after", "before"] : ["before", "after"];

  const points = editor.sketch.points.map((point, index) => [
    rowName(() => editor.nameOf(index)),
    ...(controls.isInner(index)
      ? [controls.place(index), ...sides.map((side) => controls.value(index, side))]
      : [editor.drawn.marks[index].label, html("td", { colspan: 2 }, controls.value(index, "before"))]),
    ...(editable ? [controls.isInner(index) && controls.remove(index)] : []),
  ]);
  const spans = editor.sketch.spans.map((span, index) => [
    rowName(() => controls.spanName(index)),
    shapeList(controls, index),
    ...[controls.peakPlace(index), controls.peakValue(index)].map((field) => controls.live(field, () => (field.hidden = editor.sketch.spans[index].degree < 2))),
    ...(editable ? [controls.button(`split-${index}`, "+", () => `Add a break from ${controls.spanName(index)}`, () => view.splitSpan(index))] : []),
  ]);
  return html(
    "div",
    { class: "tables" },
    table("Points", ["Point", "x", ...sides.map((side) => `Just ${controls.sides[side]}`), ...last("Remove")], points),
    table("Segments", ["Segment", "Shape", controls.peakCaption, "Peak value", ...last("Add a break")], spans),
  );
}

function shapeList(controls, index) {
  const name = (shape) => controls.shapeName(shape);
  if (controls.editor.widget.readOnly) return SHAPES[controls.shapeOf(index)] && name(SHAPES[controls.shapeOf(index)]);
  const onchange = () => controls.setShape(index, SHAPES[list.selectedIndex]);
  const list = html("select", { "data-control": `shape-${index}`, onchange }, SHAPES.map((shape) => html("option", {}, name(shape))));
  controls.named(list, () => `Shape from ${controls.spanName(index)}`);
  return controls.live(list, () => (list.selectedIndex = controls.shapeOf(index)));
}
