// Submits the answers without a reload, and waits for their marks. The form also works without it.

import { restoreDraft, saveDraft } from "./draft.js";
import { highlight } from "./highlight.js";
import { mountHints } from "./hints.js";
import { Forbidden, Gone, SignedOut, apply, ask } from "./live.js";
import { showReadings } from "./reading.js";
import { mountWidgets } from "./widgets.js";

const FIRST_POLL = 300;
const SLOWEST_POLL = 5000;

const form = document.getElementById("answers");
const button = document.getElementById("submit");
const outcome = document.getElementById("outcome");
const thisVariant = form.action + new URL(form.dataset.reading, location.href).search;
let sending = false;
let turn = 0; // counts submissions, so that a poll from before one cannot overwrite its reply

async function submit(event) {
  event.preventDefault();
  if (sending || button.hidden) return;
  sending = true;
  turn += 1;
  button.setAttribute("aria-disabled", "true");
  say("Submitting…", "plain");
  try {
    const reply = await send(new URLSearchParams(new FormData(form)));
    if (regraded(reply)) return afterRegrade(reply);
    show(reply);
    const unread = form.querySelector("[aria-invalid]");
    if (unread) unread.focus();
    else if (button.hidden) outcome.focus();
    else outcome.scrollIntoView({ block: "nearest" });
    poll(FIRST_POLL);
  } catch (error) {
    explain(error);
  } finally {
    sending = false;
    button.removeAttribute("aria-disabled");
  }
}

async function send(body) {
  try {
    return await ask(form.action, body);
  } catch (error) {
    if (!(error instanceof Forbidden)) throw error;
    // Signing in again in another tab changes the CSRF token.
    const reply = await ask(form.action);
    body.set("csrfmiddlewaretoken", reply.querySelector("[name=csrfmiddlewaretoken]").value);
    return ask(form.action, body);
  }
}

/** After a hint, which changes what the variant is worth and where its parts link to. */
async function refresh() {
  const started = turn;
  const reply = await ask(thisVariant).catch(() => null);
  if (reply && started === turn && !sending) show(reply);
}

function poll(delay) {
  if (!("waiting" in form.dataset)) return;
  const started = turn;
  setTimeout(async () => {
    const reply = started === turn && (await ask(thisVariant).catch(() => null));
    if (started !== turn) return;
    if (reply) show(reply);
    poll(Math.min(delay * 1.5, SLOWEST_POLL));
  }, delay);
}

function show(reply) {
  if (reply.getElementById("answers").elements.work.value !== form.elements.work.value) {
    delete form.dataset.waiting;
    return say("This page shows numbers that are not yours now. Reload it. No attempt was used.", "warning");
  }
  if (regraded(reply)) {
    delete form.dataset.waiting;
    return say("This problem has just been regraded. Reload the page to see it: your answers are kept.", "warning");
  }
  apply(reply);
  noteEdits();
  document.dispatchEvent(new Event("marked"));
}

/** Whether the reply is of the same work after a regrade, whose fields may not be this page's. */
function regraded(reply) {
  const { work, seen } = reply.getElementById("answers").elements;
  return work.value === form.elements.work.value && seen?.value !== form.elements.seen.value;
}

/** Answers that were taken are shown on the new page. Others stay in their fields, with the reason. */
function afterRegrade(reply) {
  const refusal = reply.getElementById("refusal");
  if (refusal) say(refusal.textContent, "warning");
  else location.reload();
}

/** A mark belongs to the text that was submitted, so it is hidden while the field holds another. */
function noteEdits() {
  const plain = (text) => text.replaceAll("\r", "").trim();
  const changed = (field) =>
    field.type === "radio"
      ? field.checked !== field.defaultChecked
      : plain(field.value) !== plain(field.dataset.submitted ?? field.defaultValue);
  for (const part of form.querySelectorAll("[data-part]")) {
    part.classList.toggle("edited", [...part.querySelectorAll("[name^=answer-]")].some(changed));
  }
  saveDraft(form);
  highlight(form);
}

function explain(error) {
  if (error instanceof SignedOut) {
    const link = Object.assign(document.createElement("a"), { href: form.action, textContent: "Sign in again" });
    say("You were signed out, so nothing was submitted. Your answers are kept. ", "warning", link);
  } else if (error instanceof Gone) {
    say("This problem is no longer available to this account, so nothing was submitted.", "error");
  } else {
    say("No reply came from the server. Your answers are still here: submit again. It cannot cost a second attempt.", "error");
  }
}

function say(text, tone, ...more) {
  const notice = Object.assign(document.createElement("p"), { className: `notice ${tone}` });
  notice.append(text, ...more);
  outcome.replaceChildren(notice);
}

form.addEventListener("submit", submit);
form.addEventListener("input", noteEdits);
form.addEventListener("focusin", () => highlight(form));
await restoreDraft(form);
mountWidgets();
mountHints(refresh);
showReadings(form);
noteEdits();
poll(FIRST_POLL);
