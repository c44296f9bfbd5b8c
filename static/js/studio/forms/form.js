// The form of one item. It follows the item as the text changes around it.

import { make } from "../elements.js";
import { source } from "../source.js";
import { button, itemsOf, newId, setOptions } from "./helpers.js";
import { Field } from "./field.js";

export class Form {
  #kind;
  #chosen = null; // the kind that the author is working in, where the item reads as several
  #fields = [];

  constructor(panel, section, index) {
    Object.assign(this, { panel, section, index, items: itemsOf(panel.outline, section) });
    const { noun, forms } = panel.descriptions[section];
    this.forms = forms;
    this.kinds = make("select", { id: newId(), onchange: () => this.#changeKind(this.kinds.value) });
    setOptions(this.kinds, forms.map(({ kind, title }) => [kind, title]));
    const label = make("label", { htmlFor: this.kinds.id }, `Kind of ${noun}`);
    this.kindField = make("div", { className: "field" }, label, make("div", { className: "inputs" }, this.kinds));
    this.body = make("div");
    this.error = make("div", { className: "errorlist", role: "alert" });
    this.line = button("link small", "", () => panel.goToLine(this.item.line));
    const remove = noun ? [button("button slim danger", `Remove ${noun}`, () => this.#remove())] : [];
    const foot = make("div", { className: "row foot" }, this.line, ...remove);
    this.element = make("div", { className: "item-form", role: "group" }, this.kindField, this.body, this.error, foot);
    this.element.addEventListener("keydown", ({ key }) => key === "Escape" && panel.close());
  }

  /** Undefined once it has gone from the file. */
  get item() {
    return this.items[this.index];
  }

  /** Finds the item again: by its values, by its name, or else in its place if the list is as long as it was. */
  follow(outline) {
    const [old, items] = [this.item, itemsOf(outline, this.section)];
    if (!old || items === this.items) return;
    const order = [...items.keys()].sort((a, b) => Math.abs(a - this.index) - Math.abs(b - this.index));
    const text = ({ summary, values }) => JSON.stringify([summary, values]);
    const stayed = items.length === this.items.length;
    this.index =
      order.find((n) => text(items[n]) === text(old)) ??
      order.find((n) => old.values.name && items[n].values.name === old.values.name) ??
      (stayed ? this.index : -1);
    this.items = items;
    if (this.item?.summary !== old.summary) this.#chosen = null;
  }

  /** After an edit of its own, it is where it was. */
  changedIn(outline, kind = this.#kind) {
    this.#chosen = kind;
    this.items = itemsOf(outline, this.section);
    this.error.textContent = "";
    return this.item?.readings[kind];
  }

  show(outline) {
    const { readings, line, summary } = this.item;
    const kind = this.#chosen in readings ? this.#chosen : this.item.kind;
    const values = readings[kind];
    if (kind !== this.#kind) this.#build(kind, values);
    for (const field of this.#fields) field.show(values[field.description.name], outline);
    this.line.textContent = `Line ${line} of the file`;
    this.element.ariaLabel = summary;
  }

  fields(action, more = {}) {
    return this.item ? { action, section: this.section, index: this.index, kind: this.#kind, ...more } : null;
  }

  flush() {
    for (const field of this.#fields) field.flush();
  }

  showLine() {
    if (this.item && this.panel.form === this) source.showLine(this.item.line);
  }

  /** On the first field if what is wanted is not there. */
  focusOn(wanted) {
    if (this.panel.form !== this) return;
    const shown = [wanted, ...this.element.querySelectorAll("select, input, textarea, button")];
    shown.find((each) => each?.checkVisibility())?.focus();
  }

  #build(kind, values) {
    this.#kind = this.kinds.value = kind;
    const form = this.forms.find((each) => each.kind === kind);
    this.kindField.hidden = !form?.title || this.forms.length === 1;
    this.#fields = (form?.fields ?? []).map((description) => new Field(description, this));
    const grid = (fields) => make("div", { className: "fields" }, ...fields.map((field) => field.element));
    const rare = this.#fields.filter((field) => field.description.rare);
    const open = rare.some((field) => values[field.description.name]);
    this.body.replaceChildren(
      form ? grid(this.#fields.filter((field) => !field.description.rare)) : "No form covers this. Change it in the file.",
      rare.length ? make("details", { open }, make("summary", {}, "More"), grid(rare)) : "",
    );
  }

  #send(action, more, handlers) {
    const refused = (cause) => {
      this.error.textContent = cause;
      this.kinds.value = this.#kind;
    };
    this.panel.exchange.send({ owner: () => this, fields: () => this.fields(action, more), refused, ...handlers });
  }

  #changeKind(value) {
    this.#send("kind", { value }, { accepted: (outline) => this.changedIn(outline, value), done: () => this.showLine() });
  }

  #remove() {
    let lost = 0;
    const accepted = ({ known }) => {
      this.index = -1;
      lost = this.panel.outline.known.count - known.count;
    };
    const done = () => {
      this.panel.lists.focusAdd(this.section);
      const answers = lost === 1 ? "1 known answer" : `${lost} known answers`;
      if (lost) this.panel.tell(`${answers} under expect went with what you removed. Undo brings everything back.`);
    };
    this.#send("remove", {}, { accepted, done });
  }
}
