// Has the server check an import's files, a few at a time, until none is waiting.

import { apply, ask } from "./live.js";

const PATIENCE = 120_000; // one file may take its whole time limit, on a busy server
const form = document.getElementById("advance");
const button = form.querySelector("button");

button.hidden = true;
try {
  while (!form.hidden) apply(await ask(location.href, new FormData(form), "advance", PATIENCE));
} catch {
  button.hidden = document.getElementById("stalled").hidden = false;
}
