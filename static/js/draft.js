// Keeps what is typed but not submitted across a reload or a sign-in, for as long as the tab is open.

const key = (form) => `draft:${form.elements.work.value}`;
const fields = (form) => [...form.querySelectorAll("[name^=answer-]")];

export function saveDraft(form) {
  const values = fields(form).map((field) => (field.type === "radio" ? field.checked : field.value));
  const posted = [...new FormData(form)].filter(([name]) => name === "seen" || name.startsWith("answer-"));
  try {
    sessionStorage.setItem(key(form), JSON.stringify({ revision: form.dataset.revision, values, posted }));
  } catch {
    // Storage is blocked or full. The fields still hold the text.
  }
}

/** A draft from before the last submission is out of date, and is passed over. */
export async function restoreDraft(form) {
  let draft;
  try {
    draft = JSON.parse(sessionStorage.getItem(key(form)));
  } catch {
    return;
  }
  if (draft?.revision !== form.dataset.revision) return;
  const posted = new URLSearchParams(draft.posted);
  const values = posted.get("seen") === form.elements.seen.value ? draft.values : await carried(form, posted);
  fields(form).forEach((field, index) => {
    if (!values || field.readOnly || field.disabled) return;
    if (field.type !== "radio") field.value = values[index] ?? "";
    else if (values[index]) field.checked = true;
  });
}

/** After a regrade the fields may be others, and the server says which one each text belongs in. */
async function carried(form, body) {
  if (!body.has("seen")) return null;
  body.set("csrfmiddlewaretoken", form.elements.csrfmiddlewaretoken.value);
  const texts = await fetch(form.elements.seen.dataset.carry, { method: "POST", body, redirect: "error" })
    .then((response) => response.json())
    .catch(() => null);
  const value = (field) => (field.type === "radio" ? field.value === texts[field.name] : texts[field.name]);
  return texts && fields(form).map(value);
}
