// Shows what the text gives: first the figure and answers, then the diagrams, then the check if that is open.

import { byId } from "./elements.js";
import { report } from "./findings.js";
import { Gone, SignedOut, post } from "./server.js";
import { source } from "./source.js";
import { forThisTab } from "./storage.js";

const PAUSE = 60; // after a key
const ERROR_PAUSE = 450; // a line that is half typed is not yet worth a message
const CHECK_PAUSE = 500;
const RETRY = 4000;
const LAST_GOOD = `studio-good:${location.pathname}`;

const studio = byId("studio");
let turn = 0; // counts edits, so that no reply about an earlier text is shown
let timer;
let quick = Promise.resolve(); // one request of each speed is out at a time, however fast the typing
let slow = Promise.resolve();
let checked = false; // whether the report is of the present text

export function refresh(pause = 0) {
  const mine = ++turn;
  clearTimeout(timer);
  studio.setAttribute("aria-busy", "true");
  byId("checking").textContent = wantsCheck() ? "Checking…" : "";
  byId("report").classList.toggle("stale", !checked);
  timer = setTimeout(() => run(mine).catch((error) => failed(mine, error)), pause);
}

async function run(mine) {
  const latest = () => mine === turn;
  const fields = { source: source.text, variant: studio.dataset.variant };
  const after = (earlier, step) => earlier.catch(() => {}).then(() => latest() && ask(step, fields));

  const first = await (quick = after(quick, "preview"));
  if (!latest()) return;
  const sound = "key" in first.pieces;
  place(first.pieces);
  studio.dispatchEvent(new CustomEvent("read", { detail: first }));
  if (first.pieces.figure) forThisTab.set(LAST_GOOD, fields.source);
  else if (!byId("figure").hasChildNodes()) await showLastGood(latest);
  if (!sound && document.activeElement === byId("source")) await wait(ERROR_PAUSE);
  if (!latest()) return;
  markOutOfDate(!first.pieces.figure, !sound);
  if (!checked) report("check", []);
  report("preview", first.findings);

  const second = sound ? await (slow = after(slow, "diagrams")) : { pieces: {}, findings: [] };
  if (!latest()) return;
  place(sound ? { plots: "", ...second.pieces } : {});
  report("diagrams", second.findings);

  if (wantsCheck()) {
    if (byId("report").hasChildNodes()) await wait(CHECK_PAUSE);
    const third = await (slow = after(slow, "check"));
    if (!latest()) return;
    checked = true;
    place(third.pieces);
    report("check", third.findings);
    byId("report").classList.remove("stale");
  }
  finish();
}

const wantsCheck = () => studio.dataset.result === "check" && !checked;
const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));

async function ask(step, fields) {
  return (await post(studio.dataset[step], fields)).json();
}

/** The server's markup, by the id of the element that it fills. */
function place(pieces) {
  for (const [id, html] of Object.entries(pieces)) byId(id).innerHTML = html;
  if (pieces.figure) byId("figure").dispatchEvent(new Event("figure"));
}

/** After a reload with an error in the text. */
async function showLastGood(latest) {
  const text = forThisTab.get(LAST_GOOD);
  const reply = text && (await ask("preview", { source: text, variant: studio.dataset.variant }));
  if (reply && latest()) place(reply.pieces);
}

function markOutOfDate(figure, answers) {
  byId("last-good").hidden = !(figure && byId("figure").hasChildNodes());
  byId("out-of-date").hidden = !(answers && byId("key").hasChildNodes());
}

function finish() {
  studio.removeAttribute("aria-busy");
  byId("checking").textContent = "";
}

function failed(mine, error) {
  if (mine !== turn) return;
  const away = error instanceof SignedOut || error instanceof TypeError;
  const cause = away || error instanceof Gone ? "The preview waits for the server." : "The server could not show this text. Undo your last change, or try another.";
  markOutOfDate(true, true);
  report("preview", [{ tone: "warning", line: null, cause }]);
  finish();
  if (away) timer = setTimeout(refresh, RETRY);
}

source.onChange(() => {
  checked = false;
  refresh(PAUSE);
});
studio.addEventListener("pane", () => wantsCheck() && refresh());
