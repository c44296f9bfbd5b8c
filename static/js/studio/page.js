// The studio's page: the variant that is shown, and the ways out, each of which saves first.

import { byId } from "./elements.js";
import { showPane } from "./panes.js";
import { refresh } from "./preview.js";
import { save, savedRevision, unsaved } from "./saving.js";
import { csrfToken } from "./server.js";

const studio = byId("studio");
const publishing = byId("publish");

function showVariant(number) {
  studio.dataset.variant = number;
  byId("variant-name").textContent = number ? `Variant ${number}` : "Example variant";
  byId("previous").setAttribute("aria-disabled", !number);
  const query = number ? `?variant=${number}` : "";
  for (const link of document.querySelectorAll("[data-of-variant]")) link.search = query;
  history.replaceState(null, "", location.pathname + query);
  refresh();
}

async function savedOrShown() {
  if (await save()) return true;
  byId("trouble").scrollIntoView({ block: "nearest" });
  return false;
}

async function publish(event) {
  event.preventDefault();
  const button = publishing.querySelector(".primary");
  if (button.ariaDisabled) return;
  button.ariaDisabled = "true";
  if (!(await savedOrShown())) return button.removeAttribute("aria-disabled");
  button.textContent = "Checking…";
  publishing.elements.revision.value = savedRevision();
  publishing.elements.csrfmiddlewaretoken.value = csrfToken();
  publishing.submit();
}

async function follow(event) {
  const link = event.target.closest("a[href]:not([target], .skip)");
  if (!link || !unsaved() || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if ((await savedOrShown()) || !publishing.contains(link)) location.assign(link.href);
}

studio.addEventListener("read", ({ detail: { title, varies } }) => {
  if (title === undefined) return;
  byId("title").textContent = title;
  document.title = `${title} · Freebody`;
  byId("variants").hidden = !varies;
  byId("constant").hidden = varies;
});
byId("previous").addEventListener("click", () => showVariant(Math.max(Number(studio.dataset.variant) - 1, 0)));
byId("next").addEventListener("click", () => showVariant(Number(studio.dataset.variant) + 1));
byId("report").addEventListener("click", ({ target }) => {
  if (!target.dataset.seed) return;
  showVariant(Number(target.dataset.seed));
  byId("figure").scrollIntoView({ block: "center" });
});
publishing.addEventListener("submit", publish);
document.addEventListener("click", follow);
// A page that the browser had put by has an old revision, and perhaps an old text.
window.addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

if (location.hash === "#check") showPane("result", "check");
showVariant(Number(studio.dataset.variant));
