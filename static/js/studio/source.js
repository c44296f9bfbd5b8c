// The problem's text. The field holds it, and everything else reads and changes it through here.

import { History } from "../widgets/shared/history.js";

const field = document.getElementById("source");
const listeners = [];
const TYPING_PAUSE = 1000;
let burst = 0; // keys without a pause or a new line between them are undone together
let lastKey = 0;

// The browser's own undo knows nothing of changes made while the field lacks the focus.
const history = new History(field.value, put, field);

export const source = {
  get text() {
    return field.value;
  },

  /** One step that can be undone. The focus stays where it is. */
  replace(text) {
    put(text);
    history.record(field.value);
  },

  /** Scrolls to a line, counted from 1, and points it out. The focus stays where it is. */
  showLine(line) {
    field.dispatchEvent(new CustomEvent("show-line", { detail: line }));
  },

  /** Calls back with the text after every change, whoever made it. */
  onChange(callback) {
    listeners.push(callback);
  },

  undo: () => history.undo(),
  redo: () => history.redo(),
};

/** Replaces only the stretch that differs, and leaves the caret at its end. */
function put(text) {
  const old = field.value;
  if (text === old) return;
  const shortest = Math.min(old.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && old[head] === text[head]) head += 1;
  while (tail < shortest - head && old.at(-1 - tail) === text.at(-1 - tail)) tail += 1;
  field.setRangeText(text.slice(head, text.length - tail), head, old.length - tail, "end");
  announce();
}

function announce() {
  for (const listener of listeners) listener(field.value);
}

field.addEventListener("input", ({ inputType, timeStamp }) => {
  if (timeStamp - lastKey > TYPING_PAUSE) burst += 1;
  lastKey = timeStamp;
  history.record(field.value, /^(insertText|deleteContent)/.test(inputType ?? "") ? `${inputType} ${burst}` : null);
  announce();
});

field.addEventListener("beforeinput", (event) => {
  const step = { historyUndo: source.undo, historyRedo: source.redo }[event.inputType];
  if (!step) return;
  event.preventDefault();
  step();
});
