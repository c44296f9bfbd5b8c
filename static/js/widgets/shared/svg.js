// Makes elements, and finds the pointer in a drawing.

const SVG = "http://www.w3.org/2000/svg";

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.replace(/^on/, ""), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return element;
}

/** `onclick` and the like are listeners. Attributes and children that are false or null are left out. */
export const svg = (tag, attributes = {}, ...children) => filled(document.createElementNS(SVG, tag), attributes, children);

/** As `svg`. */
export const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

/** Where a pointer event is, in the coordinates of an SVG element. */
export function pointIn(element, { clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(element.getScreenCTM().inverse());
  return { x, y };
}

/** The number of one of the marker's notes, as in the list under the widget, which is what a screen reader reads. */
export function noteMarker(number, x, y, text = "") {
  return svg(
    "g",
    { class: "note-marker", transform: `translate(${x} ${y})`, "data-note": number, "aria-hidden": "true" },
    text ? svg("title", {}, text) : null,
    svg("circle", { r: 10 }),
    svg("text", { dy: "0.35em" }, String(number)),
  );
}
