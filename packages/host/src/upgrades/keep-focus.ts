import { awaitField } from './await-field.ts';

type Field = HTMLElement &
  Partial<
    Pick<
      HTMLInputElement,
      | 'name'
      | 'value'
      | 'type'
      | 'selectionStart'
      | 'selectionEnd'
      | 'selectionDirection'
      | 'setSelectionRange'
    >
  >;

/** Runs a swap, and then puts focus and caret back in the field that has taken the old one's place. */
export function keepFocus(swap: () => void): void {
  let field = document.activeElement as Field | null;
  while (field?.shadowRoot?.activeElement) field = field.shadowRoot.activeElement as Field;
  if (!field || field === document.body) return swap();

  const root = field.getRootNode() as Document | ShadowRoot;
  const place = describePlace(field);
  const { selectionStart, selectionEnd, selectionDirection, scrollLeft, scrollTop } = field;
  const [x, y] = [scrollX, scrollY];
  const old = field;

  function restore() {
    // A field that is still there keeps focus too, even against an `autoFocus` in the new release.
    const heir = old.isConnected ? old : findHeir(root, old, place);
    heir?.focus({ preventScroll: true });
    if (!heir || root.activeElement !== heir) return false;
    if (heir !== old) {
      if (typeof selectionStart === 'number' && typeof heir.selectionStart === 'number') {
        heir.setSelectionRange?.(
          selectionStart,
          selectionEnd ?? selectionStart,
          selectionDirection ?? undefined,
        );
      }
      Object.assign(heir, { scrollLeft, scrollTop });
    }
    if (scrollX !== x || scrollY !== y) scrollTo(x, y);
    return true;
  }

  try {
    swap();
  } finally {
    if (!restore()) awaitField(root, restore);
  }
}

/** The views around an element, which tell apart two instances that have the same fields. */
function describePlace(element: Element | null | undefined): string {
  const view = element?.closest<HTMLElement>('[data-mullion-view]');
  return view
    ? `${describePlace(view.parentElement)}/${view.dataset.mullionModule}:${view.dataset.mullionView}`
    : '';
}

function findHeir(root: Document | ShadowRoot, old: Field, place: string): Field | undefined {
  const all = [...root.querySelectorAll<Field>('[id], [name], button, a')];
  const isChoice = old.type === 'radio' || old.type === 'checkbox';
  const tests = [
    (other: Field) => old.id !== '' && other.id === old.id,
    (other: Field) =>
      Boolean(old.name) && other.name === old.name && (!isChoice || other.value === old.value),
    // A button seldom has either, and a keyboard user on one would otherwise be sent back to the top.
    (other: Field) =>
      other.tagName === old.tagName && Boolean(old.textContent) && other.textContent === old.textContent,
  ];
  for (const test of tests) {
    const heir = all.find((other) => test(other) && describePlace(other) === place);
    if (heir) return heir;
  }
  return all.find((other) => tests[0]?.(other));
}
