import type { Announcement } from './remote.ts';
import { repeatUnscoped } from './repeat-unscoped.ts';

/** A module's styles, confined to its own views: from each view's element down to the next module's. */
export function createScopedSheet(module: string, announcement: Announcement): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  const own = `[data-mullion-module="${CSS.escape(module)}"]`;
  const { cssRules } = sheet;
  function confine(css: string, parent: CSSStyleSheet | CSSGroupingRule, index: number) {
    const scoped = `@scope (${own}) to ([data-mullion-module]){${css}}`;
    const isWebKit = /Apple/.test(navigator.vendor);
    parent.insertRule(isWebKit ? `@media all{${scoped}}` : scoped, index);
    if (isWebKit) repeatUnscoped(css, own, parent.cssRules[index] as CSSGroupingRule);
  }
  announcement.confine = confine;
  announcement.onStyle = (css, index = cssRules.length) => {
    if (index < cssRules.length) sheet.deleteRule(index);
    confine(css, sheet, index);
  };
  announcement.styles.forEach(announcement.onStyle);
  return sheet;
}
