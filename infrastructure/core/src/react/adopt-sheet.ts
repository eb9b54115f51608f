import type { Dispose } from '../lifetime/dispose.ts';

/**
 * Styles the document or shadow root around an element. A constructed sheet is the one way of adding
 * styles that a strict Content-Security-Policy allows.
 */
export function adoptSheet(element: Element, styles: CSSStyleSheet | string): Dispose | undefined {
  const root = element.getRootNode();
  const target = root instanceof ShadowRoot ? root : document;
  // jsdom has no constructed sheets.
  if (!target.adoptedStyleSheets) return;
  const sheet = typeof styles === 'string' ? new CSSStyleSheet() : styles;
  if (typeof styles === 'string') sheet.replaceSync(styles);
  target.adoptedStyleSheets.push(sheet);
  return () => {
    const index = target.adoptedStyleSheets.indexOf(sheet);
    if (index >= 0) target.adoptedStyleSheets.splice(index, 1);
  };
}
