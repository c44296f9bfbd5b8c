// Mouse and touch in a plot: drag a handle, tap it to type, tap a span to select it, and double-click to add a break.

import { pointIn } from "../shared/svg.js";
import { clamp } from "./curves.js";
import { dot } from "./geometry.js";
import { handlesOf } from "./handles.js";
import { level } from "./sketch.js";

const GRIP = { mouse: 13, touch: 24 }; // pixels from a handle within which it is picked up
const [SLACK, MAGNET, NODE_MAGNET] = [4, 3, 9];
const FURTHEST = 4; // times the plot's reach, in one drag

let drags = 0;

export function listen(view) {
  const { plot, editor } = view;
  let grip = null;

  function handleAt(event, type = event.pointerType) {
    if (editor.widget.readOnly) return null;
    const { x, y } = pointIn(plot, event);
    const away = ({ pixel, role }) => Math.hypot(pixel.x - x, pixel.y - y) + (role === "level" ? 3 : 0);
    const nearest = handlesOf(editor.drawn, view.axis).reduce((a, b) => (away(b) < away(a) ? b : a));
    return away(nearest) <= (GRIP[type] ?? GRIP.touch) ? nearest : null;
  }

  // A touch scrolls the page, unless it starts on a handle.
  plot.addEventListener("touchstart", (event) => handleAt(event.touches[0], "touch") && event.preventDefault(), { passive: false });

  plot.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    const handle = handleAt(event);
    grip = { handle, start: pointIn(plot, event), action: `drag ${++drags}`, sideways: null };
    if (handle) plot.setPointerCapture(event.pointerId);
  });

  plot.addEventListener("pointermove", (event) => {
    if (!grip?.handle) return plot.classList.toggle("over-handle", Boolean(handleAt(event)));
    if (!event.isPrimary) return;
    const { x, y } = pointIn(plot, event);
    const way = { x: x - grip.start.x, y: y - grip.start.y };
    if (grip.sideways === null && Math.hypot(way.x, way.y) < SLACK) return;
    grip.sideways ??= Math.abs(dot(way, view.axis.along)) > 2 * Math.abs(dot(way, view.axis.positive));
    view.dragging = true;
    editor.selected = spanOf(grip.handle, editor);
    const target = view.axis.under({ x: grip.handle.pixel.x + way.x, y: grip.handle.pixel.y + way.y });
    editor.change((sketch) => drag(sketch, grip, target, view), { action: grip.action });
  });

  function release(event) {
    const ended = grip;
    if (!ended || !event.isPrimary) return;
    grip = null;
    view.dragging = false;
    if (ended.sideways !== null) {
      plot.focus({ preventScroll: true });
      editor.show(true);
    } else if (event.type === "pointerup") tap(ended, view);
  }
  plot.addEventListener("pointerup", release);
  plot.addEventListener("pointercancel", release);

  plot.addEventListener("dblclick", (event) => {
    if (!editor.widget.readOnly && !handleAt(event, "mouse")) view.addBreak(view.axis.under(pointIn(plot, event)).x, NODE_MAGNET * view.axis.perPixel);
  });
}

/** The selected span if the handle is on it, or else the nearest that it is on. */
function spanOf({ role, index }, { selected, drawn }) {
  if (role !== "before") return index;
  return selected === index && !drawn.marks[index].jump ? index : Math.max(index - 1, 0);
}

function tap({ handle, start }, view) {
  const { editor } = view;
  if (handle) {
    editor.select(spanOf(handle, editor));
    if (handle.role !== "level") view.focus(`${handle.role}-${handle.index}`);
  } else if (!view.openMemberAt(start)) {
    const { x } = view.axis.under(start);
    editor.select(Math.max(editor.drawn.pieces.findLastIndex(({ from }) => from <= x), 0));
  }
}

function drag(sketch, { handle, sideways }, target, { editor, axis }) {
  const { role, index } = handle;
  const { marks, pieces, values } = editor.drawn;
  const place = (least, most) => editor.roundPlace(target.x, [least, most], NODE_MAGNET * axis.perPixel);
  // A value that the student has given elsewhere draws the handle to it, so that a line can be made level.
  const y = clamp(target.y, -FURTHEST * axis.reach, FURTHEST * axis.reach);
  const own = role === "level" ? [marks[index].after, marks[index + 1].before] : [role === "peak" ? pieces[index].peak : marks[index][role]];
  const met = values.find((each) => each.y && !own.some(({ text }) => text === each.text) && Math.abs(each.y - y) * axis.scale < MAGNET);
  const value = met?.text ?? editor.roundValue(y, axis.reach);

  if (role === "level") level(sketch, index, value);
  else if (role === "peak") {
    const { from, to, start, end } = pieces[index];
    const span = sketch.spans[index];
    span.peak = { at: place(from, to) ?? span.peak.at, value };
    if (y > Math.max(start, end) || y < Math.min(start, end)) span.curvature = y > start ? "-" : "+";
  } else if (sideways && marks[index - 1] && marks[index + 1]) {
    sketch.points[index].at = place(marks[index - 1].x, marks[index + 1].x) ?? sketch.points[index].at;
  } else sketch.points[index][role] = value;
}
