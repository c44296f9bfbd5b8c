// Tab and Enter in the problem file: both indent with spaces, because YAML allows no tabs.

import { source } from "./source.js";

const INDENT = "  ";
const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

export function indentWithKeys(field) {
  let editing = false; // until then Tab passes through, so that the field never holds the keyboard
  field.addEventListener("blur", () => (editing &&= document.activeElement === field));
  field.addEventListener("click", () => (editing = true));
  field.addEventListener("keydown", (event) => {
    if (event.isComposing || MODIFIERS.includes(event.key)) return;
    if (event.key !== "Tab") editing = event.key !== "Escape";
    if (event.key !== "Tab" || !editing || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (event.shiftKey) reindent(field, (line) => line.replace(/^ {1,2}/, ""));
    else if (field.selectionStart === field.selectionEnd) type(field, INDENT);
    else reindent(field, (line) => line && INDENT + line);
  });
  // Not on keydown, which a phone's keyboard does not reliably send.
  field.addEventListener("beforeinput", (event) => {
    if (event.inputType !== "insertLineBreak") return;
    event.preventDefault();
    type(field, `\n${nextIndent(field.value.slice(lineStart(field), field.selectionStart))}`);
  });
}

/** That of the line before, and more under a key that has no value yet or an item that has begun a mapping. */
function nextIndent(line) {
  const [, spaces, dash = "", rest] = line.match(/^( *)(- +)?(.*)/);
  const item = /^\w+:( |$)/.test(rest) ? " ".repeat(dash.length) : "";
  return spaces + item + (/^[^#]*:(\s+[|>][+-]?)?\s*(\s#.*)?$/.test(rest) ? INDENT : "");
}

const lineStart = ({ value, selectionStart }) => value.slice(0, selectionStart).lastIndexOf("\n") + 1;

function type(field, text) {
  const { value, selectionStart: start, selectionEnd: end } = field;
  change(field, value.slice(0, start) + text + value.slice(end), start + text.length, start + text.length);
}

/** Changes every line that the selection touches. */
function reindent(field, changed) {
  const { value, selectionStart: start, selectionEnd: end } = field;
  const from = lineStart(field);
  const lineEnd = value.indexOf("\n", Math.max(start, end - 1));
  const to = lineEnd < 0 ? value.length : lineEnd;
  const lines = value.slice(from, to).split("\n").map(changed).join("\n");
  const last = Math.max(from, end + lines.length - (to - from));
  change(field, value.slice(0, from) + lines + value.slice(to), start === end ? last : from, last);
}

function change(field, text, start, end) {
  source.replace(text);
  field.setSelectionRange(start, end);
  field.dispatchEvent(new Event("caret"));
}
