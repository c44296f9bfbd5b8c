// The forms panel. It keeps no problem of its own: it shows the text's outline, and asks for edits to the text.

import { goToLine } from "../editor.js";
import { byId, make } from "../elements.js";
import { showPane } from "../panes.js";
import { source } from "../source.js";
import { button } from "./helpers.js";
import { Exchange } from "./exchange.js";
import { Figure } from "./figure.js";
import { Form } from "./form.js";
import { Lists } from "./lists.js";
import { Rest } from "./rest.js";

const TYPING_PAUSE = 200;

class Panel {
  form = null;
  #afterwards = null;

  constructor(holder) {
    this.holder = holder;
    this.exchange = new Exchange(holder.dataset.url, this);
    this.figure = new Figure(byId("figure"), this);
    this.rest = new Rest(this);
    this.notice = make("p", { className: "notice warning", hidden: true });
    holder.append(this.notice);
    let timer = null;
    source.onChange(() => {
      clearTimeout(timer);
      timer = setTimeout(() => this.exchange.run(), TYPING_PAUSE);
    });
    byId("publish").addEventListener("click", (event) => this.#holdBack(event), true);
    window.addEventListener("beforeunload", (event) => this.exchange.busy && event.preventDefault());
    this.exchange.run();
  }

  show(outline, descriptions) {
    Object.assign(this, { outline, descriptions });
    if (!this.lists) {
      this.lists = new Lists(this);
      this.holder.append(this.lists.element, this.rest.element, this.rest.notice);
    }
    this.notice.hidden = true;
    for (const form of [this.form, ...this.exchange.jobs.map((job) => job.owner?.())]) form?.follow(outline);
    if (this.form && !this.form.item) this.#drop();
    this.rest.show(outline);
    this.#redraw();
  }

  trouble({ refusal, line }) {
    const link = button("link", `line ${line}`, () => this.goToLine(line));
    this.tell(...(line ? ["The forms are waiting for ", link, " of the file to be corrected."] : [refusal]));
  }

  /** It stays until the next edit. */
  tell(...words) {
    this.notice.replaceChildren(...words);
    this.notice.hidden = false;
  }

  /** No edit is on its way. */
  settled() {
    const action = this.#afterwards;
    this.#afterwards = null;
    if (!this.exchange.busy) action?.();
  }

  open(section, index) {
    if (this.form?.section !== section || this.form.index !== index) {
      this.#drop();
      this.form = new Form(this, section, index);
      this.#redraw();
    }
    this.form.showLine();
    const opener = this.lists.rowButton(section, index);
    opener.focus({ preventScroll: true });
    opener.parentElement.scrollIntoView({ block: "nearest" });
  }

  close() {
    this.lists.rowButton(this.form.section, this.form.index).focus();
    this.#drop();
    this.#redraw();
  }

  goToLine(line) {
    showPane("editor", "file");
    goToLine(line);
  }

  #drop() {
    this.form?.flush();
    this.form?.element.remove();
    this.form = null;
  }

  #redraw() {
    this.form?.show(this.outline);
    this.lists.show(this.outline, this.form);
    this.figure.show();
  }

  /** Publishing, or trying the problem, waits for the edit that was typed just before it. */
  #holdBack(event) {
    if (!this.exchange.busy) return;
    event.preventDefault();
    event.stopPropagation();
    this.#afterwards = () => event.target.click();
  }
}

new Panel(byId("forms"));
