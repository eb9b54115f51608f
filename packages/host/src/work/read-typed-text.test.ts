import { hideCardNumbers, readTypedText } from './read-typed-text.ts';

function read(html, edit = {}) {
  const root = Object.assign(document.createElement('div'), { innerHTML: html });
  const field = root.querySelector('input, textarea, [contenteditable]');
  return readTypedText(field, { value: 'typed', label: root.querySelector('label'), ...edit });
}

it.each([
  '<label for="a">Reason</label><input id="a">',
  '<label>Reason <textarea>typed</textarea></label>',
  '<h2 id="h">Reason</h2><input aria-labelledby="h">',
  '<input placeholder="Reason">',
  '<div contenteditable aria-label="Reason"><p>typed</p></div>',
])('F-63 gives the text of %s by its label', (html) => {
  expect(read(html)).toEqual({ label: 'Reason', text: 'typed' });
});

it.each([
  '<input type="password">',
  '<input autocomplete="cc-number">',
  '<input autocomplete="new-password">',
  '<input name="cardNumber">',
  '<label>CVC <input></label>',
  '<input type="checkbox">',
])('F-63 gives nothing of %s', (html) => {
  expect(read(html)).toBeUndefined();
});

it('F-63 gives the recipients of a copy, and the lines of an editor', () => {
  expect(read('<input aria-label="Cc">')).toEqual({ label: 'Cc', text: 'typed' });
  expect(read('<div contenteditable>Dear<div>Ann</div><div><br></div><p>Hi<br>there</p></div>').text).toBe(
    'Dear\nAnn\n\nHi\nthere',
  );
});

it('F-63 gives nothing of a password that the user has since made visible', () => {
  expect(read('<input type="text">', { isSecret: true })).toBeUndefined();
});

it("F-63 hides a card's number in any text, and no other number", () => {
  expect(hideCardNumbers('Pay 3782-822463-10005, or 4111111111111111 123.')).toBe('Pay ••••, or ••••.');
  expect(hideCardNumbers('Order 4111111111111112, call 0123 456789')).toBe(
    'Order 4111111111111112, call 0123 456789',
  );
});
