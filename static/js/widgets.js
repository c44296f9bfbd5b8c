// Starts the widgets in which answers are drawn. Each one's module exports mount(widget).

const json = (root, selector) => JSON.parse(root.querySelector(`${selector} script`).textContent);

const echoes = new WeakMap();

/** Passes on how the server reads a widget's drawing. */
export function announce(root, echo) {
  echoes.set(root, echo);
  root.dispatchEvent(new Event("read"));
}

class Widget {
  constructor(root) {
    this.root = root;
    this.field = root.querySelector("textarea[name]");
    this.given = json(root, "[data-given]");
  }

  /** The drawing as it stands: a draft, the last submission, or null. */
  get value() {
    try {
      return JSON.parse(this.field.value);
    } catch {
      return null;
    }
  }

  /** Null makes the part blank. */
  set value(drawing) {
    this.field.value = drawing === null ? "" : JSON.stringify(drawing);
    this.field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  get readOnly() {
    return this.field.readOnly;
  }

  /** The marker's notes, each {text, rule, where}. They lapse once the drawing is changed. */
  get notes() {
    return this.field.value.trim() === this.field.dataset.submitted.trim() ? json(this.root, "[data-marking]").notes : [];
  }

  /** The right answer, or null before its release. */
  get key() {
    return json(this.root, "[data-marking]").key;
  }

  /** Calls back whenever the server has spoken, so that readOnly, notes and key may have changed. */
  onMarked(callback) {
    document.addEventListener("marked", callback);
  }

  /** Calls back with {text, readable} whenever the server has read the drawing, and at once if it has already. */
  onRead(callback) {
    const tell = () => echoes.has(this.root) && callback(echoes.get(this.root));
    this.root.addEventListener("read", tell);
    tell();
  }
}

export function mountWidgets() {
  for (const root of document.querySelectorAll("[data-widget]")) {
    // Enter in one of a widget's own fields would submit the form, and spend an attempt.
    root.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input, select") && event.preventDefault());
    import(root.dataset.widget).then(({ mount }) => {
      mount(new Widget(root));
      root.dataset.ready = "";
    });
  }
}
