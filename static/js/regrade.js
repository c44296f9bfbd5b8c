// Keeps a regrade's progress up to date, until its report takes the bar's place.

import { Gone, SignedOut, apply, ask } from "./live.js";

const PAUSE = 700;

async function follow() {
  try {
    apply(await ask(location.href, undefined, "state"));
  } catch (error) {
    if (error instanceof SignedOut || error instanceof Gone) return location.reload();
  }
  if (document.getElementById("running")) setTimeout(follow, PAUSE);
  else document.getElementById("said").textContent = document.querySelector("#state h2").textContent;
}

if (document.getElementById("running")) setTimeout(follow, PAUSE / 2);
