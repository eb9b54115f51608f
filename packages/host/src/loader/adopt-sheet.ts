import type { Dispose } from '@mullion/infrastructure';

/** Constructed sheets are the one way of adding styles that a strict Content-Security-Policy allows. */
export function adoptSheet(
  element: Element,
  sheet: CSSStyleSheet,
  where: 'push' | 'unshift' = 'push',
): Dispose {
  const root = element.getRootNode();
  const target = root instanceof ShadowRoot ? root : document;
  target.adoptedStyleSheets[where](sheet);
  return () => {
    const index = target.adoptedStyleSheets.indexOf(sheet);
    if (index >= 0) target.adoptedStyleSheets.splice(index, 1);
  };
}
