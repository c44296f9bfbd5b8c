// Line numbers and messages for the problem file. A copy of its lines lies under the field and wraps alike.

import { byId, make } from "./elements.js";
import { indentWithKeys } from "./keys.js";
import { source } from "./source.js";

const field = byId("source");
const lines = byId("lines");
const scroller = byId("editor");

/** Each finding is {tone, line, cause}. */
export function markLines(findings) {
  for (const note of lines.querySelectorAll(".note")) note.remove();
  for (const line of lines.children) line.classList.remove("error", "warning");
  for (const { tone, line, cause } of findings) {
    const row = line && rowOf(line);
    if (!row) continue;
    const note = row.querySelector(".note") ?? row.appendChild(make("span", { className: "note" }));
    note.append(`${cause} `);
    if (!row.matches(".error")) row.classList.add(tone);
  }
}

/** Puts the caret at the end of a line. */
export function goToLine(line) {
  const place = field.value.split("\n").slice(0, line).join("\n").length;
  field.focus({ preventScroll: true });
  field.setSelectionRange(place, place);
  pointOut(line);
  rowOf(line)?.scrollIntoView({ block: "center" });
}

const rowOf = (line) => lines.children[Math.min(line, lines.children.length) - 1];
const caretLine = () => field.value.slice(0, field.selectionEnd).split("\n").length;

function pointOut(line) {
  lines.querySelector(".current")?.classList.remove("current");
  rowOf(line)?.classList.add("current");
}

/** Rows that have not changed stay, so that a message moves with its line. */
function copyLines(text) {
  const wanted = text.split("\n");
  const rows = [...lines.children];
  const same = (row, line) => row && row.firstChild.textContent === line;
  let head = 0;
  let tail = 0;
  while (same(rows[head], wanted[head])) head += 1;
  while (head + tail < Math.min(rows.length, wanted.length) && same(rows.at(-1 - tail), wanted.at(-1 - tail))) tail += 1;
  const fresh = new DocumentFragment();
  for (const line of wanted.slice(head, wanted.length - tail)) fresh.append(make("div", {}, make("span", {}, line)));
  lines.insertBefore(fresh, rows[rows.length - tail] ?? null);
  for (const row of rows.slice(head, rows.length - tail)) row.remove();
  followCaret();
}

function followCaret() {
  if (document.activeElement === field) pointOut(caretLine());
}

field.addEventListener("show-line", ({ detail: line }) => {
  pointOut(line);
  const row = rowOf(line);
  if (!row) return;
  // Only the editor scrolls: the page must not move under a form.
  const hidden = row.offsetTop < scroller.scrollTop || row.offsetTop + row.offsetHeight > scroller.scrollTop + scroller.clientHeight;
  if (hidden) scroller.scrollTop = row.offsetTop - scroller.clientHeight / 3;
});
field.addEventListener("caret", () => {
  followCaret();
  rowOf(caretLine()).scrollIntoView({ block: "nearest" });
});
document.addEventListener("selectionchange", followCaret);
byId("undo").addEventListener("click", source.undo);
byId("redo").addEventListener("click", source.redo);
indentWithKeys(field);
source.onChange(copyLines);
copyLines(source.text);
