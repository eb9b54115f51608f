import type { Page } from 'playwright-core';
import type { Files } from '../release/release-record.ts';
import { rootSizeProperty } from '../styles/note-root-size.ts';

/** Warns if a module's CSS gives `html` a font size that the page does not have, and the module uses `rem`. */
export async function checkRootSize(page: Page, module: string, files: Files): Promise<string[]> {
  const scripts = [...files].flatMap(([path, bytes]) => (path.endsWith('.js') ? String(bytes) : []));
  if (!scripts.some((script) => script.includes(rootSizeProperty))) return [];
  const { declared, meant, real } = await page.evaluate(measureRootSize, {
    module,
    property: rootSizeProperty,
  });
  const usesRem = scripts.some((script) =>
    script.match(/[\d.]*\drem\b/g)?.some((length) => length !== declared),
  );
  if (meant === real || !usesRem) return [];
  return [
    `Its CSS sets font-size: ${declared} on the root, and uses rem. A rem follows the page's root, so it is ${real} and not ${meant}. ` +
      'Remove that font-size and convert the lengths, or use px or em.',
  ];
}

/** Runs in the page. */
function measureRootSize({ module, property }: { module: string; property: string }) {
  const root = document.documentElement;
  const view = document.body.appendChild(document.createElement('div'));
  view.dataset.mullionModule = module;
  const declared = getComputedStyle(view).getPropertyValue(property);
  view.remove();
  const [real, { cssText }] = [getComputedStyle(root).fontSize, root.style];
  if (declared) root.style.setProperty('font-size', declared, 'important');
  const meant = getComputedStyle(root).fontSize;
  root.style.cssText = cssText;
  return { declared, meant, real };
}
