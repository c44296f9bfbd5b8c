// Saves the draft by itself. Each save names the revision that it was written over, so it cannot overwrite another.

import { backUp, dropBackup, takeBackup } from "./backup.js";
import { byId, make } from "./elements.js";
import { Gone, SignedOut, post } from "./server.js";
import { source } from "./source.js";

const PAUSE = 700;
const RETRY = 3000;
const TIMEOUT = 15_000;

const status = byId("saved");
const conflict = byId("conflict");
const unanswered = new Set(); // texts that may have been saved, though no reply said so
let saved = source.text;
let revision = Number(status.dataset.revision);
let theirRevision = null; // that of the text which the conflict shows
let queue = Promise.resolve();
let timer;

export const savedRevision = () => revision;

/** Resolves to whether the draft now holds the text here. `keep` settles a conflict: "mine" or "theirs". */
export function save(keep = "") {
  clearTimeout(timer);
  const over = keep === "mine" ? theirRevision : null;
  queue = queue.then(() => send(keep, over)).catch(failed);
  return queue;
}

async function send(keep, over) {
  const text = source.text;
  const doubtful = new Set(unanswered);
  unanswered.add(text);
  const reply = await (await post(status.dataset.url, { source: text, revision: over ?? revision, keep }, TIMEOUT)).json();
  unanswered.delete(text);
  if (reply.refusal) return trouble(`${reply.refusal} Your text is still here.`);
  byId("trouble").replaceChildren();
  if (reply.conflict && !doubtful.has(reply.source)) return showConflict(reply);
  if (keep === "theirs" && source.text !== text) return send(keep, over); // what was typed since is kept too
  unanswered.clear();
  revision = reply.revision;
  saved = reply.source ?? text;
  conflict.hidden = true;
  if (keep === "theirs") source.replace(saved);
  if (unsaved()) {
    backUp(source.text, revision);
    return send("", null);
  }
  clearTimeout(timer);
  dropBackup();
  status.textContent = "Saved";
  return true;
}

function showConflict(reply) {
  theirRevision = reply.revision;
  saved = null;
  backUp(source.text, revision);
  byId("conflict-account").innerHTML = reply.conflict;
  conflict.hidden = false;
  return trouble("Your changes are not saved, because the draft was changed elsewhere. Choose a text at the top of the page.");
}

function failed(error) {
  const kept = backUp(source.text, revision) ? "Your text is kept in this browser" : "Keep this page open: it has your text";
  if (error instanceof Gone) return trouble("This draft has been deleted, or is not this account's. Copy your text to keep it.");
  clearTimeout(timer);
  timer = setTimeout(save, RETRY);
  if (!(error instanceof SignedOut)) return trouble(`No reply came from the server. ${kept}, and it is saved when the connection is back.`);
  const link = make("a", { href: byId("trouble").dataset.signIn, target: "_blank" }, "Sign in again in a new tab");
  return trouble(`You were signed out. ${kept}, and it is saved once you are back. `, link);
}

function trouble(...words) {
  status.textContent = "Not saved";
  const notice = make("p", { className: "notice warning" }, ...words);
  if (notice.textContent !== byId("trouble").textContent) byId("trouble").replaceChildren(notice);
  return false;
}

export const unsaved = () => source.text !== saved;

source.onChange((text) => {
  backUp(text, revision);
  if (!byId("trouble").hasChildNodes()) status.textContent = "Saving…";
  clearTimeout(timer);
  timer = setTimeout(save, PAUSE);
});

for (const button of conflict.querySelectorAll("button")) {
  button.addEventListener("click", async () => (await save(button.value)) && byId("main").focus());
}
document.addEventListener("visibilitychange", () => unsaved() && save());
window.addEventListener("online", () => unsaved() && save());
window.addEventListener("beforeunload", (event) => unsaved() && event.preventDefault());

const left = takeBackup(saved);
if (left) {
  revision = left.revision;
  source.replace(left.text);
  byId("restored").hidden = false;
}
