// The items of each section, a row for each. Rows are reused, so that the focus and the open form stay put.

import { make } from "../elements.js";
import { button } from "./helpers.js";

export class Lists {
  element = make("div");
  #sections = new Map();
  #groups = new Map();

  constructor(panel) {
    this.panel = panel;
    for (const [name, { heading, noun, empty }] of Object.entries(panel.descriptions)) {
      const group = this.#groups.get(heading) ?? this.#addGroup(heading, empty);
      const list = make("ul", { className: "items" });
      const add = button("button slim", `+ ${noun[0]?.toUpperCase()}${noun.slice(1)}`, () => this.#add(name));
      add.ariaLabel = `Add ${noun}`;
      list.dataset.section = name;
      if (noun) group.heading.append(add);
      group.element.append(list);
      this.#sections.set(name, { group, list, add });
    }
  }

  show(outline, form) {
    const shown = new Map(outline.sections.map(({ name, items }) => [name, items]));
    for (const [name, { list, add }] of this.#sections) {
      add.hidden = !shown.has(name);
      this.#fill(name, list, shown.get(name) ?? [], form?.section === name ? form : null);
    }
    for (const group of this.#groups.values()) {
      const names = [...this.#sections].filter(([, section]) => section.group === group).map(([name]) => name);
      group.element.hidden = !names.some((name) => shown.has(name));
      group.empty.hidden = !group.empty.textContent || names.some((name) => shown.get(name)?.length);
      group.error.textContent = "";
    }
  }

  rowButton(section, index) {
    return this.#sections.get(section).list.children[index]?.firstChild;
  }

  focusAdd(section) {
    if (document.activeElement === document.body) this.#sections.get(section).add.focus();
  }

  #addGroup(title, words) {
    const heading = make("div", { className: "row" }, make("h3", {}, title));
    const empty = make("p", { className: "soft small" }, words);
    const error = make("div", { className: "errorlist", role: "alert" });
    const group = { heading, empty, error, element: make("div", { className: "group" }, heading, error, empty) };
    this.element.append(group.element);
    this.#groups.set(title, group);
    return group;
  }

  #fill(section, list, items, form) {
    const openRow = form?.element.parentElement;
    const place = () => [...list.children].indexOf(openRow);
    while (openRow && place() > form.index) list.firstChild.remove();
    while (openRow && place() < form.index) list.prepend(this.#row(section, list));
    while (list.children.length > items.length) list.lastChild.remove();
    while (list.children.length < items.length) list.append(this.#row(section, list));
    if (form && !openRow) list.children[form.index].append(form.element);
    items.forEach(({ summary }, index) => {
      const opener = list.children[index].firstChild;
      if (opener.textContent !== summary) opener.textContent = summary;
      opener.ariaExpanded = String(index === form?.index);
    });
  }

  #row(section, list) {
    const toggle = () =>
      opener.ariaExpanded === "true" ? this.panel.close() : this.panel.open(section, [...list.children].indexOf(row));
    const opener = button("item", "", toggle);
    const row = make("li", {}, opener);
    return row;
  }

  #add(section) {
    const { group, list } = this.#sections.get(section);
    this.panel.exchange.send({
      fields: () => ({ action: "add", section }),
      done: () => {
        const elsewhere = document.activeElement.matches("input, textarea");
        if (elsewhere) return;
        this.panel.open(section, list.children.length - 1);
        this.panel.form.focusOn();
      },
      refused: (cause) => (group.error.textContent = cause),
    });
  }
}
