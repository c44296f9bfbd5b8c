// The numbers that typed text stands for. The server reads all but plain numbers, so the plot agrees with the marking.

const PAUSE = 150;
const PLAIN = /^-?(\d{1,12}\.?\d*|\.\d+)$/;
const WITH_A_COMMA = /^\s*-?\d+,\d+\s*$/;
const WITH_A_POINT = /^\d+\.\d+$/;

const written = (number) => String(Number(number.toPrecision(4))).replace("-", "−");

/** A text's `kind` is "values" or "places". */
export class Numbers {
  #known = { values: new Map(), places: new Map() };
  #wanted = { values: new Set(), places: new Set() };
  #timer;
  #asking = 0;

  constructor(widget, onLearnt) {
    const source = widget.root.querySelector("[data-numbers]");
    Object.assign(this, { field: widget.field, url: source.dataset.numbers, onLearnt, decimalMark: widget.given.decimalMark });
    this.learn(JSON.parse(source.textContent));
    for (const { name, at, number, label } of widget.given.nodes) {
      for (const text of [at, name].filter(Boolean)) this.#known.places.set(text, { number, label });
    }
  }

  /** Whether some text is still to be read. */
  get waiting() {
    return this.#asking + this.#wanted.values.size + this.#wanted.places.size > 0;
  }

  learn(readings) {
    for (const [kind, known] of Object.entries(this.#known)) {
      for (const [text, reading] of Object.entries(readings[kind] ?? {})) {
        if (!known.has(text) || known.get(text).error || known.get(text).asked) known.set(text, reading);
      }
    }
  }

  /** {number, label}, or {error}, or {} until the server has replied. */
  read(kind, text) {
    const reading = this.#lookUp(kind, text);
    return reading.label ? { ...reading, label: reading.label.replace(/(\d)\.(?=\d)/g, `$1${this.decimalMark}`) } : reading;
  }

  /** A sketch's text as its field shows it. */
  shown(text) {
    return text.replace(/[\d.,]+/g, (numeral) => (WITH_A_POINT.test(numeral) ? numeral.replace(".", this.decimalMark) : numeral));
  }

  /** What a sketch keeps of typed text. With a point, a plain number is the same as one that was dragged. */
  kept(typed) {
    return this.decimalMark === "," && WITH_A_COMMA.test(typed) ? typed.replace(",", ".") : typed;
  }

  #lookUp(kind, text) {
    const known = this.#known[kind].get(text);
    if (known) return known;
    if (!text.trim() || PLAIN.test(text.trim())) return { number: Number(text), label: written(Number(text)) };
    this.#wanted[kind].add(text);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#ask(), PAUSE);
    return {};
  }

  /** After a change, text that the server could not be asked about gets another try. */
  retry() {
    for (const known of Object.values(this.#known)) for (const [text, { lost }] of known) if (lost) known.delete(text);
  }

  async #ask() {
    const token = this.field.form?.elements.csrfmiddlewaretoken.value ?? "";
    const body = new URLSearchParams({ csrfmiddlewaretoken: token, field: this.field.name });
    const asked = Object.entries(this.#wanted).flatMap(([kind, texts]) => [...texts].map((text) => [kind, text]));
    for (const [kind, text] of asked) {
      body.append(kind, text);
      this.#wanted[kind].delete(text);
      this.#known[kind].set(text, { asked: true });
    }
    this.#asking += 1;
    const reply = await fetch(this.url, { method: "POST", body, redirect: "error", signal: AbortSignal.timeout(10_000) })
      .then((response) => response.json())
      .catch(() => ({}));
    this.#asking -= 1;
    const lost = { error: "The server did not reply, so this is kept but not drawn.", lost: true };
    for (const [kind, text] of asked) this.#known[kind].set(text, reply[kind]?.[text] ?? lost);
    this.onLearnt();
  }
}
