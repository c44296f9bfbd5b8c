// An exam's list of problems. Text that is still on this device alone is sent before anything is handed in.

import { runClock } from "./clock.js";
import { readBackup } from "./saving/backup.js";
import { sendFields } from "./saving/send.js";

const backups = () =>
  [...document.querySelectorAll("[data-work]")].map(({ dataset }) => readBackup(dataset.work, true)).filter(Boolean);

runClock();
if (backups().length) {
  const button = document.getElementById("hand-in");
  if (button) button.disabled = true;
  const sent = await Promise.allSettled(backups().map(sendFields));
  if (sent.every(({ status }) => status === "fulfilled") && !backups().length) location.reload();
  else document.getElementById("unsent").hidden = false;
  if (button) button.disabled = false;
}
