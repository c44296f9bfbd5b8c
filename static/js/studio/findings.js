// Errors and warnings: listed beside the figure, and marked at their lines.

import { goToLine, markLines } from "./editor.js";
import { byId, make } from "./elements.js";
import { showPane } from "./panes.js";

const byFinder = new Map();
const list = byId("findings");

/** Replaces what one step of the preview had found. Each finding is {tone, line, cause}. */
export function report(finder, findings) {
  byFinder.set(finder, findings);
  const once = new Map([...byFinder.values()].flat().map((each) => [`${each.line} ${each.cause}`, each]));
  const all = [...once.values()].sort((a, b) => a.tone.localeCompare(b.tone) || a.line - b.line);
  markLines(all);
  const [first, ...others] = all.map(notice);
  const more = make("details", {}, make("summary", {}, `${others.length} more`), ...others);
  more.open = Boolean(list.querySelector("details")?.open);
  const fresh = make("div", {}, ...[first, others.length > 1 ? more : more.children[1]].filter(Boolean));
  // Unchanged text is left in place, or a screen reader would say it again after every key.
  if (fresh.innerHTML !== list.innerHTML) list.replaceChildren(...fresh.childNodes);
}

function notice({ tone, line, cause }) {
  const kind = tone === "error" ? "Error" : "Warning";
  const open = () => {
    showPane("editor", "file");
    goToLine(line);
  };
  const place = line ? make("button", { className: "link", onclick: open }, `${kind} at line ${line}`) : kind;
  return make("p", { className: `notice ${tone}` }, place, `: ${cause}`);
}
