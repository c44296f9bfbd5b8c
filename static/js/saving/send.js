// Sends typed fields to be saved.

import { post } from "../live.js";
import { updateBackup } from "./backup.js";

const TIMEOUT = 8000;
const OUTLIVES_PAGE = 60_000; // browsers finish a request after the page has gone only up to 64 kB

export class Refused extends Error {}

/** Takes a backup, and gives all that the server holds: {seen, fields, late}. */
export async function sendFields(backup) {
  const body = new URLSearchParams({ work: backup.work, seen: backup.seen });
  for (const [name, { text, at }] of Object.entries(backup.fields)) {
    body.set(name, text);
    body.set(`typed-${name}`, at);
  }
  const response = await post(backup.url, body, TIMEOUT, { keepalive: body.toString().length < OUTLIVES_PAGE });
  const reply = await response.json();
  if (reply.refusal) throw new Refused(reply.refusal);
  updateBackup(backup, {}, backup.fields);
  return reply;
}
