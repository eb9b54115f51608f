import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Verdict } from './judge-effects.ts';
import type { Cover, StyleWatch } from './watch-styles.ts';

/** How long a splash screen may stay. */
const patience = 5000;

export const findCover = (page: Page, module: string): Promise<Cover | undefined> =>
  page
    .evaluate((name) => (Reflect.get(self, 'mullionStyles') as StyleWatch).findCover(name), module)
    .catch(() => undefined);

/** Refuses a module that covers the page for good. A cover that may be a dialog's gets a warning. */
export async function checkCover(
  page: Page,
  module: string,
  isCoveredWithout: () => Promise<boolean>,
): Promise<Verdict> {
  const deadline = performance.now() + patience;
  const none = { refusals: [], warnings: [] };
  let cover = await findCover(page, module);
  if (!cover || (!cover.isOwn && (await isCoveredWithout()))) return none;
  while ((cover = await findCover(page, module))?.isDeadEnd && performance.now() < deadline)
    await setTimeout(100);
  if (!cover) return none;
  const text = `Its <${cover.tag}> covers the shell`;
  return cover.isDeadEnd
    ? {
        refusals: [
          `${text}, and leaves nothing to click. Keep it within your view, or give it a button that closes it.`,
        ],
        warnings: [],
      }
    : { refusals: [], warnings: [`${text} before any click. Make sure that a user can close it.`] };
}
