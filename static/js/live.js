// Brings the page up to date from the server, leaving the fields, and so the focus and the text, alone.

const TIMEOUT = 20_000;

export class SignedOut extends Error {}
export class Forbidden extends Error {}
export class Gone extends Error {}

/** The server's rendering of the parts that change. With a body, this submits it. `expected` is an id that it must hold. */
export async function ask(url, body, expected = "answers", timeout = TIMEOUT) {
  const response = await fetch(url, {
    method: body ? "POST" : "GET",
    body,
    headers: { "X-Live": "1" },
    redirect: "manual",
    signal: AbortSignal.timeout(timeout),
  });
  if (response.type === "opaqueredirect") throw new SignedOut();
  if (response.status === 403) throw new Forbidden();
  if (response.status === 404) throw new Gone();
  if (!response.ok && response.status !== 409) throw new Error(`Status ${response.status}`);
  const reply = new DOMParser().parseFromString(await response.text(), "text/html");
  if (!reply.getElementById(expected)) throw new Error("The reply came from something else");
  return reply;
}

export function apply(reply) {
  for (const fresh of reply.querySelectorAll("[data-sync], [data-live]")) {
    const element = document.getElementById(fresh.id);
    if (!element) continue;
    if (fresh.hasAttribute("data-sync")) copyAttributes(fresh, element);
    // Unchanged text is left in place, or a screen reader would say it again at every poll.
    else if (element.innerHTML !== fresh.innerHTML) element.replaceChildren(...fresh.cloneNode(true).childNodes);
  }
}

function copyAttributes(from, to) {
  for (const name of to.getAttributeNames()) if (!from.hasAttribute(name)) to.removeAttribute(name);
  for (const { name, value } of from.attributes) to.setAttribute(name, value);
}
