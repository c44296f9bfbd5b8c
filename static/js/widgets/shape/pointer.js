// The mouse and the finger: a click does what the chosen tool does, and a point can always be dragged.

import { pieceAt, withBend, withoutPoint, withPoint, withPointMoved } from "./sketch.js";

// In CSS pixels.
const [GRAB, NEAR, SNAP, STILL] = [16, 45, 5, 4];
const NEXT_BEND = { 0: 1, 1: -1, "-1": 0 };

export function listenToPointer(picture, editor) {
  const { element, given } = picture;
  let drag = null;
  let dragged = false;

  const grabbed = (event) => {
    const { point } = picture.near(event);
    return !editor.readOnly && point.distance <= GRAB ? point : null;
  };
  // Any other touch scrolls the page.
  element.addEventListener("touchmove", (event) => drag && event.preventDefault(), { passive: false });

  element.addEventListener("pointerdown", (event) => {
    const point = event.button === 0 && grabbed(event);
    dragged = false;
    if (!point) return;
    drag = { ...point, start: event, before: editor.sketch.lines[point.line] };
    element.setPointerCapture(event.pointerId);
  });

  element.addEventListener("pointermove", (event) => {
    element.classList.toggle("grabbing", Boolean(drag || grabbed(event)));
    if (!drag) return;
    dragged ||= Math.hypot(event.clientX - drag.start.clientX, event.clientY - drag.start.clientY) > STILL;
    if (!dragged) return;
    const { share, node, toNode } = picture.near(event).on(drag.line);
    const line = withPointMoved(given.lines[drag.line], drag.before, drag.share, toNode < SNAP ? node : share);
    editor.setLine(drag.line, line, `drag ${drag.start.timeStamp}`);
  });

  for (const type of ["pointerup", "pointercancel"]) element.addEventListener(type, () => (drag = null));

  element.addEventListener("click", (event) => {
    if (dragged || editor.readOnly) return;
    const { place, point, node } = picture.near(event);
    if (place.distance > NEAR) return;
    const line = editor.sketch.lines[place.line];
    if (editor.tool === "kink") {
      if (node.distance <= NEAR) editor.toggleKink(node.node);
    } else if (editor.tool === "bend") {
      const piece = pieceAt(line, place.share);
      editor.setLine(place.line, withBend(line, piece, NEXT_BEND[line.bends[piece]]));
    } else if (point.distance <= GRAB) {
      editor.setLine(point.line, withoutPoint(editor.sketch.lines[point.line], point.share));
    } else if (place.toNode >= SNAP) {
      editor.setLine(place.line, withPoint(line, place.share));
    } else {
      editor.say("To reverse the curve at a node, give its two sides opposite curvatures.");
    }
  });
}
