import type { Announcement } from './remote.ts';
import { repeatUnscoped } from './repeat-unscoped.ts';

/** A module's styles, confined to its own views: from each view's element down to the next module's. */
export function createScopedSheet(module: string, announcement: Announcement): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  const own = `[data-mullion-module="${CSS.escape(module)}"]`;
  const { cssRules } = sheet;
  function confine(css: string) {
    const scoped = `@scope (${own}) to ([data-mullion-module]){${css}}`;
    return /Apple/.test(navigator.vendor) ? `@media all{${scoped}${repeatUnscoped(css, own)}}` : scoped;
  }
  announcement.confine = confine;
  announcement.onStyle = (css, index = cssRules.length) => {
    if (index < cssRules.length) sheet.deleteRule(index);
    sheet.insertRule(confine(css), index);
  };
  announcement.styles.forEach(announcement.onStyle);
  return sheet;
}
