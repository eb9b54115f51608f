import type { TypedText } from '../notices/offer-typed-texts.tsx';
import type { Edit } from './record-actions.ts';

const noText = /^(checkbox|radio|file|range|color|select)/;
const secretName =
  /pass(word|code|phrase|wd)|\b(pin|cv[cv]2?|csc|otp)\b|\bcc.?(n|exp)|one-time-code|card.?(n(o|um)|code)|security.?code/i;

/** It works for a field that has been taken out of the page too. */
export function readLabel(field: Element, edit: Edit): string {
  const root = field.getRootNode() as ParentNode;
  const [id] = field.getAttribute('aria-labelledby')?.split(' ') ?? [];
  const label = (id && [...root.querySelectorAll('[id]')].find((other) => other.id === id)) || edit.label;
  // React gives a textarea its value as a child, which is no part of the label around it.
  const copy = label?.cloneNode(true) as Element | undefined;
  copy?.querySelectorAll('textarea, select, [contenteditable]').forEach((inner) => inner.remove());
  const names = [
    field.getAttribute('aria-label'),
    copy?.textContent,
    field.getAttribute('placeholder'),
    field.getAttribute('name'),
  ];
  return names.map((name) => name?.trim()).find(Boolean) ?? '';
}

/** Replaces each run of 13 to 19 digits whose check digit is right. */
export function hideCardNumbers(text: string): string {
  return text.replace(/(?<!\d)\d(?:[ -]?\d){12,}/g, (run) => {
    const digits = [...run.replace(/\D/g, '')].map(Number);
    const isCard = (length: number) =>
      digits
        .slice(0, length)
        .toReversed()
        .reduce((sum, digit, at) => sum + (at % 2 === 0 ? digit : digit * 2 - (digit > 4 ? 9 : 0)), 0) %
        10 ===
      0;
    // An expiry date or a code may follow in the same run.
    const lengths = [13, 14, 15, 16, 17, 18, 19].filter(
      (length) => length === digits.length || (length < digits.length && digits.length > 16),
    );
    return lengths.some(isCard) ? '••••' : run;
  });
}

/** Each block has a line of its own. */
function readEditor(node: Node, before = ''): string {
  if (!(node instanceof Element)) return before + (node.textContent ?? '');
  if (node.matches('br')) return `${before}\n`;
  const endLine = (text: string) =>
    node.matches('p, div, li, h1, h2, h3, tr') && /[^\n]$/.test(text) ? `${text}\n` : text;
  return endLine([...node.childNodes].reduce((text, child) => readEditor(child, text), endLine(before)));
}

/** What the user has typed into a field, unless that is nothing, a password or a card's number. */
export function readTypedText(field: Element, edit: Edit): TypedText | undefined {
  const { type = '', validity, value } = field as Partial<HTMLInputElement>;
  const label = readLabel(field, edit);
  const names = [type, label, field.id, field.getAttribute('name'), field.getAttribute('autocomplete')];
  if (edit.isSecret || noText.test(type) || secretName.test(names.join(' ').replaceAll('_', ' '))) return;
  // React puts a field back to its last render if an edit makes the view throw.
  const text = validity ? (field.isConnected ? (value ?? '') : edit.value) : readEditor(field).trim();
  return text.trim() ? { label, text: hideCardNumbers(text) } : undefined;
}
