// The body's figure, with the unknowns and the marker's notes on it.

import { noteMarker, pointIn, svg } from "../shared/svg.js";
import { layOut } from "./arrows.js";

const REACH = 36; // how near to a place a pointer must be
const DRAG = 16;
const MARGIN = 22;

const least = (items, measure) => items.reduce((best, item) => (measure(item) < measure(best) ? item : best));

export class Figure {
  constructor(holder, given) {
    this.given = given;
    this.element = document.importNode(new DOMParser().parseFromString(given.figure, "image/svg+xml").documentElement, true);
    const [x, y, width, height] = this.element.getAttribute("viewBox").split(" ").map(Number);
    this.element.setAttribute("viewBox", `${x - MARGIN} ${y - MARGIN / 2} ${width + 2 * MARGIN} ${height + MARGIN}`);
    this.element.style.maxWidth = `${1.25 * (width + 2 * MARGIN)}px`;
    this.middle = x + width / 2;
    this.layer = svg("g");
    this.element.append(this.layer);
    holder.append(this.element);
  }

  /** Without a `chosen` place, the places are not shown. */
  show(drawing, notes = [], chosen = null) {
    const arrows = layOut(drawing);
    const rings = (chosen ? this.given.places : []).map((place) =>
      svg("circle", { class: `body-place${place === chosen ? " chosen" : ""}`, cx: place.x, cy: place.y, r: 7.5, "data-place": place.at }),
    );
    const counts = new Map();
    const markers = notes.map(({ text, where }, index) => {
      const place = drawing.placeOf(where);
      if (!place) return null;
      let point = arrows[where.force]?.beside;
      if (!point) {
        const before = counts.get(place) ?? 0;
        const side = place.x < this.middle ? -1 : 1;
        counts.set(place, before + 1);
        point = { x: place.x + side * (30 + 21 * before), y: place.y - 30 };
      }
      return noteMarker(index + 1, point.x, point.y, text);
    });
    this.layer.replaceChildren(...rings, ...arrows.map(({ element }) => element), ...markers.filter(Boolean));
  }

  /** A press chooses a place. A drag from it draws a force; a finger's drag is left to scroll the page. */
  listen({ choose, draw }) {
    let from = null;
    const preview = svg("line", { class: "body-preview" });
    const dragged = (event) => {
      const { x, y } = pointIn(this.element, event);
      const forces = this.given.headings.filter((heading) => !heading.turn);
      const [dx, dy] = [x - from.x, y - from.y];
      return Math.hypot(dx, dy) < DRAG ? null : least(forces, (heading) => -heading.x * dx - heading.y * dy);
    };
    const stop = () => {
      from = null;
      preview.remove();
    };
    this.element.addEventListener("pointerdown", (event) => {
      const { x, y } = pointIn(this.element, event);
      const far = (place) => Math.hypot(place.x - x, place.y - y);
      const place = least(this.given.places, far);
      if (event.button || far(place) > REACH || !choose(place) || event.pointerType === "touch") return;
      from = { place, x, y };
      this.element.setPointerCapture(event.pointerId);
    });
    this.element.addEventListener("pointermove", (event) => {
      const heading = from && dragged(event);
      if (!heading) return preview.remove();
      const { x, y } = from.place;
      Object.entries({ x1: x, y1: y, x2: x + 46 * heading.x, y2: y + 46 * heading.y }).forEach((pair) => preview.setAttribute(...pair));
      this.element.append(preview);
    });
    this.element.addEventListener("pointerup", (event) => {
      const heading = from && dragged(event);
      if (heading) draw(heading);
      stop();
    });
    this.element.addEventListener("pointercancel", stop);
  }
}
