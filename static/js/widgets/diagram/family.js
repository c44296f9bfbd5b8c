// The diagrams of one kind on a frame's members. They share a picture and a scale, and one is open at a time.

import { html } from "../shared/svg.js";
import { clamp } from "./curves.js";
import { Axis } from "./geometry.js";

const NEAR = 30; // pixels from a member within which a tap opens it
const families = new Map();

export class Family {
  #members = [];
  #open;

  /** Views join in the order of the page. One with no `family` is alone. */
  static join(view) {
    const { family, values } = view.editor.given;
    const name = family ? `${family} ${values.unit}` : view;
    if (!families.has(name)) families.set(name, new Family());
    families.get(name).#add(view);
    return families.get(name);
  }

  #add(view) {
    const button = html("button", { type: "button", class: "button slim opener", onclick: () => this.open(view, true) });
    view.body.before(button);
    view.editor.onChange = (steady) => this.#open.update(steady);
    view.editor.widget.onMarked(() => this.update());
    this.#members.push({ view, button });
    this.#members.sort((a, b) => (a.button.compareDocumentPosition(b.button) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    this.#open = this.#members[0].view;
  }

  others(view) {
    return this.#members.filter((member) => member.view !== view).map((member) => member.view.editor);
  }

  update() {
    for (const { view, button } of this.#members) {
      const { editor } = view;
      view.body.hidden = view !== this.#open;
      button.hidden = view === this.#open;
      const verb = editor.widget.readOnly ? "Show" : editor.isBlank ? "Draw" : "Change";
      button.textContent = verb;
      button.setAttribute("aria-label", `${verb}: ${editor.given.title}`);
    }
    this.#open.update();
  }

  /** The frame stays where it is on the screen, if it is on it. */
  open(view, focus) {
    const before = this.#open.plot.getBoundingClientRect().top;
    this.#open = view;
    this.update();
    scrollBy(0, view.plot.getBoundingClientRect().top - before);
    view.plot.focus({ preventScroll: true });
    view.plot.scrollIntoView({ block: "nearest" });
    if (focus && !view.editor.widget.readOnly) view.goTo("before", 0);
  }

  openNext(view) {
    const next = this.#members[this.#members.findIndex((member) => member.view === view) + 1];
    if (next) this.open(next.view, true);
  }

  /** Opens the member nearest to a tap in a view's plot, and says whether that is another. */
  openAt(pixel, { paper, axis }) {
    const away = ({ view: { editor } }) => {
      const member = new Axis(editor.given, paper, axis.reach);
      const foot = member.at(clamp(member.under(pixel).x, 0, editor.length));
      return Math.hypot(foot.x - pixel.x, foot.y - pixel.y);
    };
    const nearest = this.#members.reduce((a, b) => (away(b) < away(a) ? b : a));
    if (nearest.view === this.#open || away(nearest) > NEAR) return false;
    this.open(nearest.view, false);
    return true;
  }
}
