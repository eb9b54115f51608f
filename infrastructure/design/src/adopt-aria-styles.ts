const id = 'react-aria-pressable-style';

/**
 * Call this before anything of React Aria's renders. The library adds a <style> element, which the
 * page's Content-Security-Policy refuses, unless it finds this id. A constructed sheet is allowed.
 *
 * On iOS its scroll lock adds another, so give each Popover `isNonModal`, and use `getDialogs` for dialogs.
 */
export function adoptAriaStyles(): void {
  // jsdom has no constructed sheets, and no policy either.
  if (!document.adoptedStyleSheets || document.getElementById(id)) return;
  document.head.append(Object.assign(document.createElement('template'), { id }));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('@layer{[data-react-aria-pressable]{touch-action:pan-x pan-y pinch-zoom}}');
  document.adoptedStyleSheets.push(sheet);
}
