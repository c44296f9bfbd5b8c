// One field of the open form. What is typed stays in it until the file has it.

import { make } from "../elements.js";
import { button, itemsOf, newId } from "./helpers.js";
import { inputFor } from "./inputs.js";

const PAUSE = 120;
const isNumber = (text) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number(text) !== 0;

export class Field {
  #inFile = null; // its value there
  #dirty = false;
  #finished = false; // whether a refusal is worth showing yet
  #timer = null;

  constructor(description, form) {
    this.description = description;
    this.form = form;
    this.input = inputFor(description);
    this.#build();
    this.#listen();
  }

  show(value, outline) {
    const { unit, names, other, hint } = this.description;
    this.input.offer?.(outline.places);
    if (value !== this.#inFile && !this.#dirty) this.input.write(value);
    this.#inFile = value;
    this.unit.textContent = unit && ` (${unit.replace(/\{(\w+)\}/g, (_, name) => outline.units[name])})`;
    this.vary.hidden = !(names.length && isNumber(value));
    this.hint.hidden = !hint || Boolean(other && this.input.elements[1].hidden);
    const parameters = itemsOf(outline, "parameters");
    this.drawnBy = names.length ? parameters.findIndex(({ values }) => values.name === value.replace(/^-/, "")) : -1;
    this.parameter.hidden = this.drawnBy < 0;
    this.parameter.textContent = parameters[this.drawnBy]?.summary ?? "";
  }

  /** Sends what has been typed, without waiting for the pause. */
  flush() {
    clearTimeout(this.#timer);
    if (this.#dirty) this.form.panel.exchange.send(this.#change);
  }

  #build() {
    const { label, control, hint, name } = this.description;
    const [first] = this.input.elements;
    first.id = newId();
    this.unit = make("span", { className: "soft" });
    this.hint = make("div", { className: "help", id: newId() }, hint);
    this.error = make("div", { className: "errorlist", id: newId(), role: "alert" });
    this.vary = button("button slim", "Vary", () => this.#vary());
    Object.assign(this.vary, { ariaLabel: `Vary ${label}`, title: "Draw this number from a range for each student" });
    this.parameter = button("link small", "", () => this.form.panel.open("parameters", this.drawnBy));
    for (const box of this.input.elements) box.setAttribute("aria-describedby", `${this.hint.id} ${this.error.id}`);
    const caption = make("label", { htmlFor: first.id }, label, this.unit);
    const row = make("div", { className: "inputs" }, ...this.input.elements, this.vary);
    const parts = control === "tick" ? [make("div", { className: "tick" }, first, caption)] : [caption, row];
    this.element = make("div", { className: `field ${control}-field` }, ...parts, this.parameter, this.hint, this.error);
    this.element.dataset.field = name;
  }

  #listen() {
    this.element.addEventListener("input", () => {
      if (this.description.other) this.hint.hidden = this.input.elements[1].hidden;
      [this.#dirty, this.#finished] = [true, false];
      clearTimeout(this.#timer);
      // Half a name could be another's, so a name is changed only when it is finished.
      if (this.description.control !== "name") this.#timer = setTimeout(() => this.flush(), PAUSE);
    });
    for (const type of ["change", "focusout"]) {
      this.element.addEventListener(type, () => {
        this.#finished = true;
        this.flush();
      });
    }
  }

  #change = {
    owner: () => this.form,
    fields: () => {
      if (!this.#dirty || this.input.unfinished?.()) return null;
      this.sent = this.input.read();
      return this.form.fields("change", { field: this.description.name, value: this.sent });
    },
    accepted: (outline) => {
      const former = this.#inFile;
      this.#inFile = this.form.changedIn(outline)?.[this.description.name];
      this.#dirty = this.input.read() !== this.sent;
      this.#complain("");
      if (this.form.section === "nodes" && this.description.control === "name") this.#remind(former, outline);
    },
    done: () => this.form.showLine(),
    refused: (cause) => {
      if (this.input.read() === this.sent && (this.#finished || this.sent.trim())) this.#complain(cause);
    },
  };

  #vary() {
    this.form.panel.exchange.send({
      owner: () => this.form,
      fields: () => this.form.fields("vary", { field: this.description.name }),
      accepted: (outline) => {
        this.form.changedIn(outline);
        this.#complain("");
      },
      done: () => {
        this.form.showLine();
        if ([this.vary, document.body].includes(document.activeElement)) this.form.focusOn(this.parameter);
      },
      refused: (cause) => (this.error.textContent = cause),
    });
  }

  /** Words are not renamed with a node, since an A may be no node at all. */
  #remind(former, outline) {
    const words = itemsOf(outline, "details")[0].values.text?.split(/[^\p{L}\p{N}_]+/u) ?? [];
    if (former !== this.#inFile && words.includes(former)) this.error.textContent = `The text still says ${former}.`;
  }

  #complain(cause) {
    this.error.textContent = cause;
    for (const box of this.input.elements) box.ariaInvalid = cause ? "true" : null;
  }
}
