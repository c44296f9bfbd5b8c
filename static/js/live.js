// Brings the page up to date from the server, leaving the fields, and so the focus and the text, alone.

const TIMEOUT = 30_000;
const MOST_PATIENCE = 8;
// Multiplies every timeout. An overloaded server still works on a request that was given up, so asking again
// as soon as before would keep it overloaded.
let patience = 1;

let respite = 0; // the milliseconds for which a busy server last asked not to be polled
export const pause = () => respite * (0.75 + Math.random() / 2);

export class SignedOut extends Error {}
export class Forbidden extends Error {}
export class Gone extends Error {}

export const signInLink = (textContent, href) => Object.assign(document.createElement("a"), { href, textContent });

/** A reply that succeeded, or that says why it was refused. Anything else is thrown. */
export async function request(url, timeout = TIMEOUT, options = {}) {
  const [asked, signal] = [Date.now(), AbortSignal.timeout(timeout * patience)];
  const response = await fetch(url, { headers: { "X-Live": "1" }, redirect: "manual", signal, ...options }).catch((error) => {
    if (signal.aborted) patience = Math.min(patience * 4, MOST_PATIENCE);
    throw error;
  });
  if (Date.now() - asked < timeout / 4) patience = 1;
  respite = 1000 * (Number(response.headers.get("Retry-After")) || 0);
  if (response.type === "opaqueredirect") throw new SignedOut();
  if (response.status === 403) throw new Forbidden();
  if (response.status === 404) throw new Gone();
  if (!response.ok && response.status !== 409) throw new Error(`Status ${response.status}`);
  return response;
}

export async function post(url, body, timeout = TIMEOUT, options = {}) {
  const token = document.querySelector("[name=csrfmiddlewaretoken]");
  const send = () => {
    body.set(token.name, token.value);
    return request(url, timeout, { method: "POST", body, ...options });
  };
  try {
    return await send();
  } catch (error) {
    if (!(error instanceof Forbidden)) throw error;
    // Signing in again in another tab changes the CSRF token.
    const page = new DOMParser().parseFromString(await (await request(location.href, timeout)).text(), "text/html");
    token.value = page.querySelector("[name=csrfmiddlewaretoken]")?.value ?? token.value;
    return send();
  }
}

/** The server's rendering of the parts that change. With a body, this submits it. `expected` is an id that it must hold. */
export async function ask(url, body, expected = "answers", timeout = TIMEOUT) {
  return parsed(await (body ? post(url, body, timeout) : request(url, timeout)), expected);
}

/** Submits. While the mark is awaited the server may send no page, but only a receipt. */
export async function submitBriefly(url, body) {
  body.set("brief", "1");
  const response = await post(url, body);
  const receipt = response.status === 202 && (await response.json());
  return receipt.stored ? { receipt } : { reply: await parsed(response, "answers") };
}

/** As `ask`, but null while a mark is awaited. */
export async function askBriefly(url) {
  const response = await request(`${url}&brief=1`);
  return response.status === 204 ? null : parsed(response, "answers");
}

async function parsed(response, expected) {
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
  // A choice that was changed while the first one was on its way goes back to that.
  for (const { form, name } of document.querySelectorAll("input[type=radio][data-sync]:checked:disabled")) {
    for (const choice of form.elements[name]) choice.checked = choice.defaultChecked;
  }
}

function copyAttributes(from, to) {
  for (const name of to.getAttributeNames()) if (!from.hasAttribute(name)) to.removeAttribute(name);
  for (const { name, value } of from.attributes) to.setAttribute(name, value);
}
