// The editor of N, V and M diagrams and influence lines.

import { Editor } from "./diagram/editor.js";
import { View } from "./diagram/view.js";

export function mount(widget) {
  new View(new Editor(widget)).start();
}
