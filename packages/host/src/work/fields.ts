// What counts as a field, and what it holds.
export const fieldSelector =
  'input:not([type=button],[type=submit],[type=reset],[type=image]),textarea,select,[contenteditable]:not([contenteditable=false])';

/** A group of radio buttons is one field, for which its first button stands. */
function listGroup(element: Element): HTMLInputElement[] {
  const field = element as HTMLInputElement;
  const { type, name, form } = field;
  if (type !== 'radio' || !name) return [field];
  const root = element.getRootNode() as Document | Element;
  // The document keeps its lists by name, so their cost does not grow with the page.
  const named = 'getElementsByName' in root ? root.getElementsByName(name) : root.querySelectorAll('input');
  return [...(named as NodeListOf<HTMLInputElement>)].filter(
    (other) => other.type === type && other.name === name && other.form === form,
  );
}

/** The field that an event with this path is meant for, directly or through its label, unless a control lies nearer. */
export function findField(path: readonly Element[]): Element | undefined {
  const nearest = path.find((element) =>
    element.matches(`${fieldSelector},label,button,input,a[href],[role=button],[contenteditable]`),
  );
  const field = (nearest as HTMLLabelElement | undefined)?.control ?? nearest;
  return field?.matches(fieldSelector) ? listGroup(field)[0] : undefined;
}

export function readField(element: Element): string {
  const { type, validity, value, selectedOptions } = element as HTMLInputElement & HTMLSelectElement;
  if (selectedOptions) return JSON.stringify([...selectedOptions].map((option) => option.value));
  // An editor that is emptied keeps a line break, and one with only a picture has no text.
  if (!validity) return `${element.textContent}${element.querySelectorAll(':not(br,p,div)').length}`;
  if (/checkbox|radio/.test(type)) return String(listGroup(element).findIndex(({ checked }) => checked));
  // Half a date or number has no value, and equals no other.
  return validity.badInput ? String(Math.random()) : value;
}
