// The answer fields of a form, by name. A group of radio buttons is one field.

const inputs = (form, name) => [...form.querySelectorAll(`[name="${name}"]`)];

export const fieldNames = (form) => [...new Set([...form.querySelectorAll("[name^=answer-]")].map(({ name }) => name))];

export const textOf = (form, name) => form.elements[name].value;

export const isDrawn = (form, name) => Boolean(inputs(form, name)[0]?.closest("[data-widget]"));

/** Line ends and outer spaces do not matter. */
export const same = (one, other) => one.replaceAll("\r", "").trim() === other.replaceAll("\r", "").trim();

export const takesText = (form, name) => {
  const all = inputs(form, name);
  return all.length > 0 && !all.some((input) => input.readOnly || input.disabled);
};

export function setText(form, name, text) {
  if (takesText(form, name)) form.elements[name].value = text;
}
