// The two switches: forms or file, where there is no room for both, and answers or check.

import { byId } from "./elements.js";

const studio = byId("studio");

export function showPane(group, name) {
  studio.dataset[group] = name;
  for (const button of studio.querySelectorAll(`.switch [data-${group}]`)) {
    button.setAttribute("aria-pressed", button.dataset[group] === name);
  }
  if (name === "check") studio.querySelector(".results .switch").scrollIntoView({ block: "start" });
  studio.dispatchEvent(new Event("pane"));
}

for (const button of studio.querySelectorAll(".switch button")) {
  button.addEventListener("click", () => showPane(...Object.entries(button.dataset)[0]));
}
