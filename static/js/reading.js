// Shows under each field how its text is read. The server reads it, so this and the marking cannot disagree.

import { announce } from "./widgets.js";

const PAUSE = 300;

export function showReadings(form) {
  let timer;
  let turn = 0;

  async function refresh() {
    const mine = ++turn;
    const body = new URLSearchParams(new FormData(form));
    const readings = await fetch(form.dataset.reading, { method: "POST", body, redirect: "error" })
      .then((response) => (response.ok ? response.json() : {}))
      .catch(() => ({})); // without a reply the lines stay empty, and submitting still works
    if (mine !== turn) return;
    for (const line of form.querySelectorAll(".reading")) {
      const { text = "", readable = true } = readings[line.dataset.field] ?? {};
      const drawn = line.closest("[data-part]").querySelector("[data-widget]");
      line.textContent = !readable ? text : text && !drawn ? `Read as ${text}` : "";
      if (drawn) announce(drawn, { text, readable });
      line.classList.toggle("unreadable", !readable);
      line.classList.remove("stale");
    }
  }

  form.addEventListener("input", ({ target }) => {
    const line = target.closest("[data-part]")?.querySelector(".reading");
    if (!line) return;
    line.classList.add("stale");
    turn += 1;
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE);
  });
  if ([...form.querySelectorAll(".reading")].some((line) => form.elements[line.dataset.field].value)) refresh();
}
