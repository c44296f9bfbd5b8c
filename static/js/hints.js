// Fetches the hints apart from the page and uncovers them in place, so that the fields keep their text.

import { Forbidden, SignedOut, ask } from "./live.js";

const panel = document.getElementById("hints");
let turn = 0; // counts requests, so that a slow reply cannot replace a later one
let uncovering = false;

/** Gives the id of the first step that the reply uncovered, if any. */
async function load(query, body) {
  const mine = ++turn;
  const url = new URL(panel.dataset.source, location.href);
  url.search = query || url.search;
  const fresh = (await ask(url, body, "hints")).getElementById("hints");
  if (mine === turn && panel.innerHTML !== fresh.innerHTML) panel.replaceChildren(...fresh.childNodes);
  return fresh.dataset.anchor;
}

function goTo(id) {
  const target = document.getElementById(id) ?? panel;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: "nearest" });
}

function explain(error) {
  const textContent =
    error instanceof SignedOut || error instanceof Forbidden
      ? "Your sign-in has changed, so nothing was uncovered. Reload the page: your answers are kept."
      : "No reply came from the server. Try again: a step is never paid for twice.";
  panel.querySelector("[role=alert]")?.remove();
  panel.append(Object.assign(document.createElement("p"), { className: "notice warning", role: "alert", textContent }));
}

export function mountHints(onUncovered) {
  if (!panel) return;
  const refresh = () => uncovering || load().catch(() => {}); // what stands there still works

  panel.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (uncovering) return;
    uncovering = true;
    event.submitter?.setAttribute("aria-disabled", "true");
    try {
      goTo((await load("", new URLSearchParams(new FormData(event.target)))) ?? "offer");
      await onUncovered();
    } catch (error) {
      explain(error);
    } finally {
      uncovering = false;
      event.submitter?.removeAttribute("aria-disabled");
    }
  });

  // The second click of a double click could land on the offer of the step after.
  panel.addEventListener("click", (event) => event.detail > 1 && event.target.closest("button") && event.preventDefault());

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[data-hint]");
    if (!link) return;
    event.preventDefault();
    if (!uncovering) load(link.search).then(() => goTo(link.hash.slice(1)), explain);
  });

  document.addEventListener("marked", refresh);
  refresh();
}
