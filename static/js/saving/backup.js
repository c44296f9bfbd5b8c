// What has been typed and has not reached the server, kept on this device until it has.
// A backup is {url, work, seen, fields}, and each field is {text, at}.

const key = (work) => `unsaved:${work}`;

/** A page with nowhere to save to keeps its text only for as long as the tab is open. */
const store = (url) => (url ? localStorage : sessionStorage);

export function readBackup(work, url) {
  try {
    return JSON.parse(store(url).getItem(key(work)));
  } catch {
    return null;
  }
}

/** Adds `typed` and takes out `saved`, field by field, since another tab may have put its own there. */
export function updateBackup({ url, work, seen }, typed = {}, saved = {}) {
  const earlier = readBackup(work, url);
  const fields = { ...(earlier?.seen === seen ? earlier.fields : {}), ...typed };
  for (const [name, { at }] of Object.entries(saved)) if (fields[name]?.at <= at) delete fields[name];
  try {
    if (Object.keys(fields).length) store(url).setItem(key(work), JSON.stringify({ url, work, seen, fields }));
    else store(url).removeItem(key(work));
  } catch {
    // Storage is blocked or full. The fields still hold the text.
  }
}
