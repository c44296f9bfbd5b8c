// Edits go to the server one at a time, each with the text as it is at that moment.
// A reply to a text that has changed since is dropped, and the edit is made again on the new one.

import { Gone, post, SignedOut } from "../server.js";
import { source } from "../source.js";

const RETRY = 2000;

/**
 * A job has `fields()`, which is called when its turn comes and may give null to drop out, and `refused(cause)`.
 * It may have `accepted(outline)` and `done(outline)`, called before and after the panel is redrawn.
 * Jobs wait while the YAML is broken or the server is out of reach.
 */
export class Exchange {
  jobs = [];
  #outlined = null; // the text that the panel shows
  #broken = null; // the last text that could not be read
  #running = false;
  #descriptions = null;

  constructor(url, panel) {
    this.url = url;
    this.panel = panel;
  }

  get busy() {
    return this.jobs.length > 0 && source.text !== this.#broken;
  }

  send(job) {
    if (!this.jobs.slice(1).includes(job)) this.jobs.push(job);
    this.run();
  }

  async ask(fields) {
    const response = await post(this.url, fields).catch((error) => {
      if (error.message !== "Status 500") throw error; // trying again would fail again, and hold up other edits
    });
    return response?.ok ? response.json() : { refusal: "The server could not do this with the file as it is." };
  }

  async run() {
    if (this.#running) return;
    this.#running = true;
    try {
      this.#descriptions ??= await this.ask({ action: "describe" });
      while (source.text !== this.#broken && (source.text !== this.#outlined || this.jobs.length)) {
        await (source.text === this.#outlined ? this.#edit(this.jobs[0]) : this.#read());
      }
    } catch (error) {
      this.panel.trouble({ refusal: excuse(error) });
      this.#outlined = null;
      if (!(error instanceof Gone)) setTimeout(() => this.run(), RETRY);
    }
    this.#running = false;
    this.panel.settled();
  }

  async #read() {
    const { text } = source;
    const reply = await this.ask({ action: "read", source: text });
    if (text !== source.text) return;
    [this.#outlined, this.#broken] = reply.refusal ? [null, text] : [text, null];
    if (reply.refusal) this.panel.trouble(reply);
    else this.panel.show(reply.outline, this.#descriptions);
  }

  async #edit(job) {
    const { text } = source;
    const fields = job.fields();
    const reply = fields && (await this.ask({ ...fields, source: text }));
    if (text !== source.text) return;
    this.jobs.shift();
    if (!reply) return;
    if (reply.refusal) return job.refused(reply.refusal);
    this.#outlined = reply.source;
    source.replace(reply.source);
    job.accepted?.(reply.outline);
    this.panel.show(reply.outline, this.#descriptions);
    job.done?.(reply.outline);
  }
}

function excuse(error) {
  if (error instanceof SignedOut) return "You are signed out. The forms will carry on when you sign in again.";
  if (error instanceof Gone) return "This draft no longer exists.";
  return "The server cannot be reached. What you have typed is kept, and the forms will try again.";
}
