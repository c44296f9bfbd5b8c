// A free-body diagram: unknowns placed on a figure, and equations typed in them.

import { equationRow, palette, placeButtons, unknownRow } from "./free_body/controls.js";
import { Drawing } from "./free_body/drawing.js";
import { Figure } from "./free_body/figure.js";
import { History } from "./shared/history.js";
import { html } from "./shared/svg.js";

const LINES = 3; // for every body, so that it does not tell how many are needed

class Editor {
  constructor(widget) {
    const { given, root } = widget;
    this.widget = widget;
    this.drawing = new Drawing(given, widget.value);
    this.history = new History(this.drawing.value, (value) => this.restore(value), root);
    this.figure = new Figure(this.part("figure"), given);
    this.chosen = given.places[0];
    this.lines = LINES;
    this.echo = { text: "", readable: true };

    const [choose, draw] = [(place) => this.choose(place), (heading) => this.draw(heading)];
    this.figure.listen({ choose, draw });
    this.places = placeButtons(given.places, choose);
    this.part("places").append(...this.places);
    this.part("palette").append(...palette(given.headings, draw));
    this.part("remark").textContent = given.remark;
    this.part("equations").hidden = !given.equations;
    this.part("units").textContent = given.units && `, with numbers in ${given.units}`;
    for (const step of ["undo", "redo"]) this.part(step).addEventListener("click", () => this.history[step]());
    this.part("more").addEventListener("click", () => this.addLine());
    widget.onMarked(() => (this.builtReadOnly === widget.readOnly ? this.refresh() : this.build()));
    widget.onRead((echo) => this.showEcho(echo));
    this.build();
  }

  part(name) {
    return this.widget.root.querySelector(`[data-${name}]`);
  }

  choose(place) {
    this.chosen = place;
    this.refresh();
    return !this.widget.readOnly;
  }

  draw(heading) {
    if (this.drawing.forces.length >= this.widget.given.most.forces) return this.say("No more can be added.");
    const force = this.drawing.add(this.chosen, heading);
    this.changed(`Added ${force.name}: a ${this.drawing.words(force)}.`);
  }

  addLine() {
    this.lines += 1;
    this.build();
    this.part("lines").lastChild.querySelector("input").focus();
  }

  restore(value) {
    this.drawing.load(value);
    this.widget.value = this.drawing.value;
    this.build();
    const names = this.drawing.forces.map((force) => force.name).join(", ");
    this.say(names ? `The unknowns are now ${names}.` : "There are now no unknowns.");
  }

  /** After a change to which unknowns there are, or to their senses. */
  changed(words) {
    this.save();
    this.build();
    this.say(words);
  }

  save(action = null) {
    this.history.record(this.drawing.value, action);
    this.widget.value = this.drawing.value;
    this.refresh();
  }

  say(words) {
    this.part("said").textContent = words;
  }

  /** Makes the lists again, and leaves the focus where it was among their controls. */
  build() {
    const { drawing, widget } = this;
    const controls = (list) => [...list.querySelectorAll("input, button")];
    const list = [this.part("unknowns"), this.part("lines")].find((each) => each.contains(document.activeElement));
    const focused = list && controls(list).indexOf(document.activeElement);
    this.builtReadOnly = widget.readOnly;
    this.lines = Math.max(this.lines, drawing.equations.length);
    const lines = !widget.given.equations ? 0 : widget.readOnly ? drawing.equations.length : this.lines;
    this.part("unknowns").replaceChildren(...drawing.forces.map((force, index) => this.unknown(force, index)));
    this.part("lines").replaceChildren(...Array.from({ length: lines }, (_, index) => this.equation(index)));
    this.part("more").hidden = !lines || lines >= widget.given.most.equations;
    for (const each of widget.root.querySelectorAll("[data-tools], [data-editing]")) each.hidden = widget.readOnly;
    this.showEcho(this.echo);
    this.refresh();
    if (list) (controls(list)[focused] ?? controls(list).at(-1) ?? this.part("undo")).focus();
  }

  unknown(force, index) {
    const { drawing } = this;
    return unknownRow(drawing, force, this.widget.readOnly, {
      rename: (name) => {
        force.name = name;
        this.save(`name ${index}`);
      },
      reverse: () => {
        drawing.reverse(force);
        this.changed(`${force.name} is now a ${drawing.words(force)}.`);
      },
      remove: () => {
        drawing.forces.splice(index, 1);
        this.changed(`Removed ${force.name}.`);
      },
    });
  }

  equation(index) {
    const { drawing, widget } = this;
    return equationRow(`${widget.field.id}-equation-${index}`, index + 1, drawing.equations[index] ?? "", widget.readOnly, (text) => {
      while (drawing.equations.length < index) drawing.equations.push("");
      drawing.equations[index] = text;
      this.save(`equation ${index}`);
    });
  }

  /** The server's words have a line that starts "Equation 2: " for each one that it read, or for the one that it could not. */
  showEcho(echo) {
    this.echo = echo;
    this.widget.root.querySelectorAll("[data-read]").forEach((line, index) => {
      const start = `Equation ${index + 1}: `;
      const text = echo.text.split("\n").find((each) => each.startsWith(start))?.slice(start.length);
      line.textContent = !text ? "" : echo.readable ? `Read as ${text}` : text;
      line.classList.toggle("unreadable", !echo.readable);
    });
  }

  /** All that can change while a field is being typed in. */
  refresh() {
    const { widget, history } = this;
    const { notes, given, key } = widget;
    this.figure.show(this.drawing, notes, widget.readOnly ? null : this.chosen);
    this.places.forEach((button, index) => {
      button.setAttribute("aria-checked", given.places[index] === this.chosen);
      button.tabIndex = given.places[index] === this.chosen ? 0 : -1;
    });
    widget.root.querySelectorAll("[data-notes]").forEach((holder, index) => {
      const own = notes.filter((note) => note.where.equation === index);
      holder.replaceChildren(...own.map((note) => html("span", { class: "body-note", title: note.text }, String(notes.indexOf(note) + 1))));
    });
    this.part("undo").setAttribute("aria-disabled", !history.canUndo);
    this.part("redo").setAttribute("aria-disabled", !history.canRedo);
    this.part("key").hidden = !key;
    if (key) (this.keyFigure ??= new Figure(this.part("key-figure"), given)).show(new Drawing(given, key));
  }
}

export function mount(widget) {
  new Editor(widget);
}
