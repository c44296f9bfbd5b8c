// Fetches the rest of a batch a piece at a time, and then offers to print it.

import { apply, ask } from "./live.js";

const PATIENCE = 120_000;
const paper = document.getElementById("paper");
const print = document.getElementById("print");
const next = () => document.querySelector("[data-next]")?.dataset.next;

print.addEventListener("click", () => window.print());
try {
  while (next()) {
    const reply = await ask(next(), undefined, "paper", PATIENCE);
    paper.append(...reply.querySelectorAll(".task"));
    apply(reply);
  }
  print.hidden = false;
} catch {
  document.getElementById("stalled").hidden = false;
}
