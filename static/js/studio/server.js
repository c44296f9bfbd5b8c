// Posting to the server from a page that may outlive its sign-in.

import { Gone, SignedOut } from "../live.js";

export { Gone, SignedOut };

const TIMEOUT = 60_000;

/** From the cookie, because signing in again in another tab changes it. */
export const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";

/** The response, which may be a refusal (400, 409). Throws SignedOut, Gone, or an Error for no proper reply. */
export async function post(url, fields, timeout = TIMEOUT) {
  const response = await fetch(url, {
    method: "POST",
    body: new URLSearchParams(fields),
    headers: { "X-CSRFToken": csrfToken() },
    redirect: "manual",
    signal: AbortSignal.timeout(timeout),
  });
  if (response.type === "opaqueredirect" || response.status === 403) throw new SignedOut();
  if (response.status === 404) throw new Gone();
  if (response.status >= 500) throw new Error(`Status ${response.status}`);
  return response;
}
