// Small helpers of the forms panel.

import { make } from "../elements.js";

let made = 0;

export const button = (className, text, onclick) => make("button", { type: "button", className, onclick }, text);

export const newId = () => `form-part-${(made += 1)}`;

/** Leaves the list alone while it is right, so that an open one stays open. */
export function setOptions(select, options) {
  const wanted = JSON.stringify(options);
  if (select.dataset.options === wanted) return;
  const { value } = select;
  select.dataset.options = wanted;
  select.replaceChildren(...options.map(([key, words]) => new Option(words, key)));
  select.value = value;
}

export const itemsOf = (outline, section) => outline.sections.find(({ name }) => name === section)?.items ?? [];
