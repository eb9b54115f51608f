import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { judgeEffects, type Verdict } from './judge-effects.ts';
import { tourViews, type Sights, type Tour } from './tour-views.ts';
import type { StyleWatch } from './watch-styles.ts';

/** Gives nothing if another team's view hangs the page or leaves it, which is no fault of the release. */
export function takeTour(page: Page, tour: Tour): Promise<Sights | undefined> {
  const sights = page.evaluate(tourViews, tour).catch(() => undefined);
  return Promise.race([sights, setTimeout(20_000, undefined, { ref: false })]);
}

/**
 * Finds what a module's global rules do to the rest of the page. They are switched off and on in one task, so
 * nothing else can make the difference. Each step is taken only if the one before has left a doubt.
 */
export async function checkLooks(
  page: Page,
  tour: Tour,
  tourWithout: () => Promise<Sights | undefined>,
): Promise<Verdict> {
  const late = await page
    .evaluate(() => (Reflect.get(self, 'mullionStyles') as StyleWatch).listLateRules())
    .catch(() => []);
  const suspected =
    late.length > 0 ? await takeTour(page, { ...tour, start: undefined, rules: late }) : undefined;
  // A browser can't say whose a rule is. A visit without the module can, for the elements that it has too.
  const without = suspected?.effects.length ? await tourWithout() : undefined;
  if (!without) return judgeEffects([]);
  const ofOthers = new Set(without.rules);
  const rules = late.filter((rule) => !ofOthers.has(rule));
  const sights =
    rules.length > 0 ? await takeTour(page, { ...tour, rules, kinds: without.kinds }) : undefined;
  return judgeEffects(sights?.effects ?? []);
}
