// The places, the directions, and the lists of unknowns and equations.

import { html } from "../shared/svg.js";
import { icon } from "./arrows.js";

const TYPED = { type: "text", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

/** Radio buttons with no name, so that the form does not send them. The arrow keys move among them. */
export function placeButtons(places, choose) {
  const buttons = places.map((place, index) => {
    const onkeydown = (event) => {
      const way = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
      if (!way) return;
      event.preventDefault();
      const next = (index + way + places.length) % places.length;
      choose(places[next]);
      buttons[next].focus();
    };
    return html("button", { type: "button", class: "button", role: "radio", onclick: () => choose(place), onkeydown }, place.label);
  });
  return buttons;
}

export function palette(headings, draw) {
  const groups = [...new Set(headings.map((heading) => heading.group))];
  return groups.map((group) => {
    const buttons = headings
      .filter((heading) => heading.group === group)
      .map((heading) => {
        const words = `Add a ${heading.turn ? "moment" : "force"} ${heading.words}`;
        return html("button", { type: "button", class: "button", "aria-label": words, title: words, onclick: () => draw(heading) }, icon(heading));
      });
    return html("div", { class: "body-row" }, html("span", { class: "body-heading", "aria-hidden": "true" }, group || "Add"), buttons);
  });
}

export function unknownRow(drawing, force, readOnly, { rename, reverse, remove }) {
  const words = drawing.words(force);
  const name = { "aria-label": `Name of the ${words}`, maxlength: drawing.given.most.name, readonly: readOnly };
  const button = (verb, onclick) =>
    !readOnly && html("button", { type: "button", class: "button slim", "aria-label": `${verb} the ${words}`, onclick }, verb);
  return html(
    "li",
    {},
    icon(drawing.headingOf(force)),
    html("input", { ...TYPED, ...name, value: force.name ?? "", oninput: ({ target }) => rename(target.value.trim()) }),
    html("span", { class: "body-words" }, words[0].toUpperCase() + words.slice(1)),
    button("Reverse", reverse),
    button("Remove", remove),
  );
}

export function equationRow(id, number, text, readOnly, retype) {
  const field = { id, value: text, maxlength: 500, readonly: readOnly, "aria-describedby": `${id}-read ${id}-notes` };
  return html(
    "div",
    { class: "body-equation" },
    html("label", { for: id }, `Equation ${number}`),
    html("input", { ...TYPED, ...field, oninput: ({ target }) => retype(target.value) }),
    html("span", { id: `${id}-notes`, "data-notes": true }),
    html("p", { id: `${id}-read`, "data-read": true }),
  );
}
