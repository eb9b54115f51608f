import { separate } from './separate-globals.ts';
import { watchCustomElements } from './watch-custom-elements.ts';
import { wrapMethod } from './wrap-method.ts';

afterEach(() => jest.restoreAllMocks());

it('says once that a method is read-only, and leaves it working', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const target = Object.freeze({ append: () => 'plain' });
  wrapMethod(target, 'append', () => 'wrapped');
  wrapMethod(target, 'append', () => 'wrapped');

  expect(target.append()).toBe('plain');
  expect(warn.mock.calls).toEqual([[expect.stringContaining("'append'")]]);
});

it('says that builds must share a global that cannot be redefined', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const target = Object.seal({ chunks: 'common' });
  separate(target, 'chunks', () => ({ globals: new Map() }));

  expect(target.chunks).toBe('common');
  expect(warn.mock.calls).toEqual([[expect.stringContaining("'chunks'")]]);
});

it("takes a custom element for any module's if the stack names no script", () => {
  const lifetime = new AbortController();
  const elements = watchCustomElements(lifetime.signal);
  elements.expect('orders', 'first build', 'https://site.test/modules/orders/1/entry.js');
  // Under Jest a stack has paths, and no URL.
  customElements.define('order-list', class extends HTMLElement {});
  lifetime.abort();

  expect(elements.definers.get('orders')).toBe('first build');
});
