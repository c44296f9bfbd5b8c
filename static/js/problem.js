// Submits the answers without a reload, and waits for their marks. The form also works without it.

import { runClock } from "./clock.js";
import { highlight } from "./highlight.js";
import { mountHints } from "./hints.js";
import { Forbidden, Gone, SignedOut, apply, ask, askBriefly, pause, signInLink, submitBriefly } from "./live.js";
import { showReadings } from "./reading.js";
import { Autosave } from "./saving/autosave.js";
import { same } from "./saving/fields.js";
import { mountWidgets } from "./widgets.js";

const FIRST_POLL = 300;
const SLOWEST_POLL = 15_000; // or a class that waits would take the time that the workers need
const FIRST_RETRY = 2000;
const SLOWEST_RETRY = 10_000;

const form = document.getElementById("answers");
const button = document.getElementById("submit");
const outcome = document.getElementById("outcome");
const thisVariant = form.action + new URL(form.dataset.reading, location.href).search;
const autosave = new Autosave(form);
let sending = false;
let retry = null;
let turn = 0; // counts submissions, so that a poll from before one cannot overwrite its reply

function submit(event) {
  event.preventDefault();
  if (sending || button.hidden) return;
  if ("exam" in form.dataset) return save();
  say("Submitting…", "plain");
  const body = new URLSearchParams(new FormData(form));
  autosave.stamp(body);
  send(body, FIRST_RETRY);
}

/** In an exam the button only hurries what would happen anyway. */
async function save() {
  await autosave.flush(true);
  if (!autosave.pending) document.getElementById("saving").textContent = form.dataset.savedWords;
}

async function send(body, delay) {
  stopRetrying();
  sending = true;
  turn += 1;
  button.setAttribute("aria-disabled", "true");
  try {
    const { reply, receipt } = await submitBriefly(form.action, body);
    if (receipt) return stored(body, receipt.attempts_left);
    if (regraded(reply)) return afterRegrade(reply);
    show(reply);
    autosave.submitted(body);
    drawAttention();
    poll(FIRST_POLL);
  } catch (error) {
    if (explain(error)) retry = setTimeout(() => send(body, Math.min(delay * 1.5, SLOWEST_RETRY)), delay * (1 + Math.random() / 2));
  } finally {
    sending = false;
    button.removeAttribute("aria-disabled");
  }
}

/** The server has the answers, and sends the page once, with their marks. */
function stored(body, left) {
  autosave.submitted(body);
  say("Your answers are saved and are being marked. You can leave this page.", "plain");
  const attempts = left ? `${left} attempt${left === 1 ? "" : "s"} left` : "Unlimited attempts";
  document.getElementById("standing").textContent = `Being marked · ${attempts}`;
  form.dataset.waiting = "";
  poll(FIRST_POLL, true);
}

function drawAttention() {
  const unread = form.querySelector("[aria-invalid]");
  if (unread) unread.focus();
  else if (button.hidden) outcome.focus();
  else outcome.scrollIntoView({ block: "nearest" });
}

function stopRetrying() {
  clearTimeout(retry);
  retry = null;
}

/** Answers that have been changed since are not sent behind their owner's back. */
function onEdit() {
  noteEdits();
  if (!retry) return;
  stopRetrying();
  say("No reply came to your last submission, and you have changed an answer since. Submit again when you are ready.", "warning");
}

/** After a hint, which changes what the variant is worth and where its parts link to. */
async function refresh() {
  const started = turn;
  const reply = await ask(thisVariant).catch(() => null);
  if (reply && started === turn && !sending) show(reply);
}

/** `unshown` holds while the page has yet to show the submission. */
function poll(delay, unshown = false) {
  if (!("waiting" in form.dataset)) return;
  const started = turn;
  setTimeout(async () => {
    const reply = started === turn && (await askBriefly(thisVariant).catch(() => null));
    if (started !== turn) return;
    if (reply) show(reply);
    if (reply && unshown) drawAttention();
    poll(Math.min(delay * 1.5, SLOWEST_POLL), unshown && !reply);
  }, Math.max(delay, pause()));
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
  const changed = (field) =>
    field.type === "radio"
      ? field.checked !== field.defaultChecked
      : !same(field.value, field.dataset.submitted ?? field.defaultValue);
  for (const part of form.querySelectorAll("[data-part]")) {
    part.classList.toggle("edited", [...part.querySelectorAll("[name^=answer-]")].some(changed));
  }
  highlight(form);
}

/** Says what went wrong, and gives whether to try again. */
function explain(error) {
  if (error instanceof SignedOut) {
    say("You were signed out, so nothing was submitted. Your answers are kept. ", "warning", signInLink("Sign in again", form.action));
  } else if (error instanceof Gone || error instanceof Forbidden) {
    say("This problem is no longer available to this account, so nothing was submitted.", "error");
  } else {
    say("No reply came from the server. Your answers are still here, and this page keeps trying. That cannot cost a second attempt.", "error");
    return true;
  }
  return false;
}

function say(text, tone, ...more) {
  const notice = Object.assign(document.createElement("p"), { className: `notice ${tone}` });
  notice.append(text, ...more);
  outcome.replaceChildren(notice);
}

form.addEventListener("submit", submit);
form.addEventListener("input", onEdit);
form.addEventListener("focusin", () => highlight(form));
await autosave.start();
runClock({ nearEnd: () => (autosave.pause = 0), atEnd: () => autosave.flush() });
mountWidgets();
mountHints(refresh);
showReadings(form);
noteEdits();
poll(FIRST_POLL);
