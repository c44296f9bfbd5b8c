// The kinds of input. Each has its `elements`, the first of which takes the label, and can `read` and `write`.

import { make } from "../elements.js";
import { setOptions } from "./helpers.js";

const OTHER = "\n"; // no value of a file's is this

const PLAIN = { autocomplete: "off", autocapitalize: "off", spellcheck: false };

function typed(box) {
  return { elements: [box], read: () => box.value, write: (value) => (box.value = value) };
}

function tick() {
  const box = make("input", { type: "checkbox" });
  return {
    elements: [box],
    read: () => (box.checked ? "true" : ""),
    write: (value) => (box.checked = /^(true|yes|on|1)$/i.test(value)),
  };
}

/** A value that is not on offer is added to the list, or goes in the box for something else if there is one. */
function choice(field) {
  const select = make("select");
  const box = make("input", { ...PLAIN, type: "text", hidden: true, ariaLabel: field.other.replace("…", "") });
  let offered = field.options;
  const list = (value) => {
    const known = offered.some(([key]) => key === value);
    const extra = field.other ? [[OTHER, field.other]] : known ? [] : [[value, value]];
    setOptions(select, [...offered, ...extra]);
    return known || !field.other;
  };
  const read = () => (select.value === OTHER ? box.value : select.value);
  select.addEventListener("input", () => (box.hidden = select.value !== OTHER));
  return {
    elements: field.other ? [select, box] : [select],
    read,
    unfinished: () => select.value === OTHER && !box.value.trim(),
    write(value) {
      box.hidden = list(value);
      select.value = box.hidden ? value : OTHER;
      box.value = box.hidden ? "" : value;
    },
    offer(places) {
      offered = [...field.options, ...(places[field.among] ?? []).map((name) => [name, name])];
      list(read());
    },
  };
}

export function inputFor(field) {
  if (field.control === "choice") return choice(field);
  if (field.control === "tick") return tick();
  if (field.control === "prose") return typed(make("textarea", { rows: 4 }));
  return typed(make("input", { ...PLAIN, type: "text" }));
}
