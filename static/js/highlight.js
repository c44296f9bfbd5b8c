// Marks in the figure the loads and supports that the feedback speaks of: a part's own while it has the focus.

const MARGIN = 4;

export function highlight(form) {
  const figure = document.querySelector(".given svg");
  for (const old of figure.querySelectorAll(".fb-highlight")) old.remove();
  const notes = (within) => [...(within?.querySelectorAll("[data-concerns]") ?? [])].filter((note) => !note.closest(".edited"));
  const focused = notes(document.activeElement?.closest("[data-part]"));
  const concerns = new Set((focused.length ? focused : notes(form)).flatMap((note) => note.dataset.concerns.split(" ")));
  for (const concern of concerns) {
    const [kind, name] = concern.split(":");
    const spellings = [name, name.split("-").reverse().join("-")].map((text) => `[data-${kind}="${CSS.escape(text)}"]`);
    for (const group of figure.querySelectorAll(spellings.join())) figure.append(behind(group, concern));
  }
}

/** A shape that marks a group of the figure. */
export function behind(group, concern) {
  if ("member" in group.dataset) {
    const line = group.querySelector("polyline").cloneNode(); // a sloping member's box would cover others
    line.setAttribute("class", "fb-highlight along");
    return line;
  }
  const { x, y, width, height } = group.getBBox();
  const box = document.createElementNS(group.namespaceURI, "rect");
  const size = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN, rx: 6 };
  for (const [name, value] of Object.entries({ ...size, class: "fb-highlight", "data-concern": concern })) box.setAttribute(name, value);
  return box;
}
