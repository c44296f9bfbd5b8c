// What has no form: the other keys of the file, and the known answers, which an edit can leave behind.

import { make } from "../elements.js";
import { source } from "../source.js";
import { button } from "./helpers.js";

const PAUSE = 700;

export class Rest {
  #timer = null;

  constructor(panel) {
    this.panel = panel;
    this.links = make("div", { className: "row" });
    this.element = make("div", { className: "group" }, make("h3", {}, "Only in the file"), this.links);
    this.words = make("p", { role: "status" });
    const remove = button("button slim", "Remove the known answers", () => this.#forget());
    this.notice = make("div", { className: "notice warning stale", hidden: true }, this.words, remove);
  }

  show({ others, known }) {
    const parts = [...others, ...(known.count ? [{ name: "known answers", line: known.line }] : [])];
    const link = ({ name, line }) => button("link small", `${name} (line ${line})`, () => this.panel.goToLine(line));
    this.links.replaceChildren(...parts.map(link));
    this.element.hidden = !parts.length;
    clearTimeout(this.#timer);
    if (known.count) this.#timer = setTimeout(() => this.#compare(), PAUSE);
    else this.notice.hidden = true;
  }

  async #compare() {
    const { text } = source;
    const { stale } = await this.panel.exchange.ask({ action: "compare", source: text }).catch(() => ({}));
    if (!stale || text !== source.text) return;
    this.notice.hidden = !stale.length;
    const which = stale.length > 1 ? `${stale[0]} and ${stale.length - 1} more` : stale[0];
    this.words.textContent =
      `The known answers under expect no longer fit (${which}). ` +
      "Marking never uses them, so if you meant to change the problem, remove them.";
  }

  #forget() {
    this.panel.exchange.send({
      fields: () => ({ action: "forget" }),
      done: () => this.panel.lists.rowButton("details", 0).focus({ preventScroll: true }),
      refused: (cause) => (this.words.textContent = cause),
    });
  }
}
