// Undo and redo, of any state that JSON can hold.

const DEPTH = 200;

export class History {
  #past = [];
  #future = [];
  #present;
  #action = null;

  /** `restore(state)` is called to undo and to redo. Within `root`, Ctrl+Z undoes, and Ctrl+Y or Ctrl+Shift+Z redoes. */
  constructor(state, restore, root = null) {
    this.#present = JSON.stringify(state);
    this.restore = restore;
    root?.addEventListener("keydown", (event) => {
      const key = event.key?.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      if (root.querySelector("textarea[name]")?.readOnly) return;
      if (key === "y" || event.shiftKey) this.redo();
      else this.undo();
    });
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** The state after a change. Changes in a row with the same `action`, such as typing in one field, are one step. */
  record(state, action = null) {
    const text = JSON.stringify(state);
    if (text === this.#present) return;
    if (action === null || action !== this.#action) this.#past = [...this.#past, this.#present].slice(-DEPTH);
    this.#present = text;
    this.#action = action;
    this.#future = [];
  }

  undo() {
    this.#step(this.#past, this.#future);
  }

  redo() {
    this.#step(this.#future, this.#past);
  }

  #step(from, to) {
    if (!from.length) return;
    to.push(this.#present);
    this.#present = from.pop();
    this.#action = null;
    this.restore(JSON.parse(this.#present));
  }
}
