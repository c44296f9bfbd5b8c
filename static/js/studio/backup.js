// Text that the server does not have yet waits in the browser, apart for each person, draft and tab.

import { byId } from "./elements.js";
import { lasting } from "./storage.js";

const PREFIX = `studio:${byId("saved").dataset.user}:${location.pathname}:`;
const OWN = `${PREFIX}${Date.now()}-${Math.random()}`;

/** `revision` is the one that the text was written over. Says whether the text is safe. */
export const backUp = (text, revision) => lasting.set(OWN, { text, revision });

export const dropBackup = () => lasting.remove(OWN);

/** The latest that an earlier visit left, as {text, revision}, if it differs from the draft. */
export function takeBackup(saved) {
  for (const key of lasting.keys().filter((each) => each.startsWith(PREFIX)).sort().reverse()) {
    const found = lasting.get(key);
    const differs = found && found.text !== saved;
    if (!differs || backUp(found.text, found.revision)) lasting.remove(key);
    if (differs) return found;
  }
  return null;
}
