// Keeps what is typed but not submitted across a reload or a sign-in, for as long as the tab is open.

const key = (form) => `draft:${form.elements.work.value}`;
const fields = (form) => [...form.querySelectorAll("[name^=answer-]")];

export function saveDraft(form) {
  const values = fields(form).map((field) => (field.type === "radio" ? field.checked : field.value));
  try {
    sessionStorage.setItem(key(form), JSON.stringify({ revision: form.dataset.revision, values }));
  } catch {
    // Storage is blocked or full. The fields still hold the text.
  }
}

/** A draft from before the last submission is out of date, and is passed over. */
export function restoreDraft(form) {
  let draft;
  try {
    draft = JSON.parse(sessionStorage.getItem(key(form)));
  } catch {
    return;
  }
  if (draft?.revision !== form.dataset.revision) return;
  fields(form).forEach((field, index) => {
    if (field.readOnly || field.disabled) return;
    if (field.type !== "radio") field.value = draft.values[index] ?? "";
    else if (draft.values[index]) field.checked = true;
  });
}
