// Saves the answers as they are typed. Each text carries the time of its typing, and the latest stands,
// whichever tab or device it came from.

import { Forbidden, Gone, SignedOut, signInLink } from "../live.js";
import { readBackup, updateBackup } from "./backup.js";
import { fieldNames, isDrawn, same, setText, takesText, textOf } from "./fields.js";
import { Refused, sendFields } from "./send.js";

const PAUSE = 700;
const RETRY = 3000;
const LONGEST_WAIT_TO_LEAVE = 2000;

export class Autosave {
  /** How long after a change it is sent. */
  pause = PAUSE;
  #known = {}; // for each field, the text that it holds and when that was typed
  #unsaved = {};
  #timer = null;
  #sending = Promise.resolve();
  #mounted = false;

  constructor(form) {
    const { work, seen, opened } = form.elements;
    this.form = form;
    this.place = { url: form.dataset.save, work: work.value, seen: seen.value };
    this.ahead = opened.value - Date.now(); // the server's clock, of this one
    for (const name of fieldNames(form)) this.#known[name] = { text: textOf(form, name), at: 0 };
  }

  /** Fills the fields from the server and from this device, and begins to watch them. */
  async start() {
    const backup = readBackup(this.place.work, this.place.url);
    this.#adopt(JSON.parse(document.getElementById("saved")?.textContent ?? "{}"));
    if (backup?.seen === this.place.seen) {
      this.#adopt(backup);
      this.#unsaved = { ...backup.fields };
      this.flush();
    } else if (backup?.url) {
      // After a regrade the fields may be others, and the server knows which one each text belongs in.
      this.#adopt(await sendFields(backup).catch(() => ({})));
    }
    this.#mounted = true;
    this.form.addEventListener("input", () => this.#note());
    document.addEventListener("visibilitychange", () => this.flush(!document.hidden));
    document.addEventListener("click", (event) => this.#beforeLeaving(event));
    addEventListener("focus", () => this.flush(true));
    addEventListener("online", () => this.flush());
  }

  /** Sends what is unsaved. With `always` it asks even if nothing is, to hear of other tabs. Never fails. */
  flush(always = false) {
    clearTimeout(this.#timer);
    this.#timer = null;
    this.#sending = this.#sending.then(() => (this.place.url && (always || this.pending) ? this.#send() : null));
    return this.#sending;
  }

  get pending() {
    return Object.keys(this.#unsaved).length > 0;
  }

  /** Tells a submission when each of its texts was typed, so that it does not displace a later one. */
  stamp(body) {
    for (const [name, { at }] of Object.entries(this.#known)) body.set(`typed-${name}`, at);
  }

  /** The server saves a submission's texts too. */
  submitted(body) {
    if (!this.place.url) return;
    const sent = Object.entries(this.#unsaved).filter(([name, { at }]) => body.get(`typed-${name}`) === String(at));
    for (const [name] of sent) delete this.#unsaved[name];
    updateBackup(this.place, {}, Object.fromEntries(sent));
    if (this.pending) return;
    this.#warn();
    this.#say("");
  }

  #note() {
    const typed = {};
    for (const [name, known] of Object.entries(this.#known)) {
      const text = textOf(this.form, name);
      if (text === known.text) continue;
      typed[name] = this.#known[name] = { text, at: Math.max(Date.now() + this.ahead, known.at + 1) };
    }
    if (!Object.keys(typed).length) return;
    Object.assign(this.#unsaved, typed);
    updateBackup(this.place, typed);
    if (this.place.url && !this.faulty) this.#say("Saving…");
    this.#timer ??= setTimeout(() => this.flush(), this.pause);
  }

  async #send() {
    const fields = { ...this.#unsaved };
    try {
      const reply = await sendFields({ ...this.place, fields });
      const waited = this.pending; // not if they were submitted meanwhile
      for (const name in fields) if (this.#unsaved[name] === fields[name]) delete this.#unsaved[name];
      this.#warn();
      this.#adopt(reply);
      if (this.pending || !waited) return;
      this.#say(reply.late ? "Saved, but too late to count" : this.form.dataset.savedWords);
    } catch (error) {
      this.#failed(error);
    }
  }

  #failed(error) {
    const final = [Refused, Gone, Forbidden].some((kind) => error instanceof kind);
    if (error instanceof SignedOut) {
      this.#warn("You are signed out, so your answers are kept on this device alone. ", signInLink("Sign in", this.form.action));
    } else if (!this.pending) {
      return;
    } else if (final) {
      this.#warn(`Your answers are not being saved. ${error.message || "This problem is no longer available to you."}`);
    } else {
      this.#warn("The server cannot be reached. Your answers are kept on this device, and will be saved when it is back.");
    }
    this.#say("Not saved");
    if (!final && this.pending) this.#timer ??= setTimeout(() => this.flush(), RETRY);
  }

  /** Takes in the texts that are newer than this page's. */
  #adopt({ seen, fields }) {
    if (seen !== this.place.seen) return;
    for (const [name, entry] of Object.entries(fields)) {
      const known = this.#known[name];
      if (!takesText(this.form, name) || entry.at <= known.at) continue;
      if (same(entry.text, known.text)) {
        known.at = entry.at;
      } else if (this.#mounted && isDrawn(this.form, name)) {
        if (!this.pending) location.reload(); // an editor reads its drawing once
      } else {
        setText(this.form, name, entry.text);
        this.#known[name] = { text: textOf(this.form, name), at: entry.at };
        this.form.querySelector(`[name="${name}"]`).dispatchEvent(new Event("input", { bubbles: true }));
      }
    }
  }

  async #beforeLeaving(event) {
    const link = event.target.closest?.("a[href]:not([target]):not([href^='#'])");
    const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!link || !this.place.url || !this.pending || event.defaultPrevented || elsewhere) return;
    event.preventDefault();
    await Promise.race([this.flush(), new Promise((done) => setTimeout(done, LONGEST_WAIT_TO_LEAVE))]);
    location.assign(link.href);
  }

  #say(text) {
    document.getElementById("saving").textContent = text;
  }

  #warn(...words) {
    const notice = document.getElementById("not-saving");
    this.faulty = words.length > 0;
    notice.hidden = !this.faulty;
    if (!notice.textContent.startsWith(words[0])) notice.replaceChildren(...words);
  }
}
