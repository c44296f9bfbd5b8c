// An exam's clock. It only shows the server's time: the server decides what counts.

import { SignedOut, request } from "./live.js";

const CHECK = 60_000; // how often it asks the server, which may have given more time
const RETRY = 2000;
const WARNINGS = [600, 300, 60];
const LAST_SECONDS = 15;

/** `nearEnd` is called in each of the last seconds, and `atEnd` is awaited before the page is left. */
export function runClock({ nearEnd = () => {}, atEnd = () => {} } = {}) {
  const bar = document.getElementById("clock");
  if (!bar) return;
  const [time, news] = [bar.querySelector("[role=timer]"), bar.querySelector("[aria-live]")];
  let ends = Date.now() + 1000 * bar.dataset.left - sinceResponse();
  let checked = Date.now();
  let shown = Infinity;

  /** Whether the server says that the time is up. */
  async function check() {
    const asked = (checked = Date.now());
    try {
      const { left } = await (await request(bar.dataset.source)).json();
      ends = asked + 1000 * left;
      bar.querySelector("[data-signed-out]").hidden = true;
      return left === 0;
    } catch (error) {
      if (error instanceof SignedOut) bar.querySelector("[data-signed-out]").hidden = false;
      return false;
    }
  }

  function show(left) {
    time.textContent = left ? `${written(left)} left` : "Time is up";
    bar.classList.toggle("warning", left <= WARNINGS[1]);
    const passed = WARNINGS.find((seconds) => left <= seconds && shown > seconds && shown - left < 5);
    if (passed) news.textContent = `${passed / 60} minute${passed > 60 ? "s" : ""} left.`;
    shown = left;
  }

  async function tick() {
    const left = Math.max(Math.ceil((ends - Date.now()) / 1000), 0);
    show(left);
    if (left <= LAST_SECONDS) nearEnd();
    if (left === 0) {
      await atEnd();
      if (await check()) return location.assign(bar.dataset.after);
      return setTimeout(tick, ends > Date.now() ? 0 : RETRY / 2 + Math.random() * RETRY);
    }
    if (Math.abs(Date.now() - checked) > CHECK) check();
    setTimeout(tick, 250);
  }

  addEventListener("focus", check);
  tick();
}

const sinceResponse = () => performance.now() - (performance.getEntriesByType("navigation")[0]?.responseStart ?? 0);

function written(seconds) {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const two = (number) => String(number).padStart(2, "0");
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(seconds % 60)}`;
}
