import type { Page } from '@playwright/test';
import { defineBenchmark } from '../define-benchmark.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { withPage } from '../measure/with-page.ts';
import { withSites } from '../measure/with-sites.ts';

/** Runs in the page. Shifts soon after typing count too, which the web's own metric would excuse. */
function sumShifts() {
  const page = Object.assign(window, { shift: 0 });
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries())
      page.shift += (entry as PerformanceEntry & { value: number }).value;
  }).observe({ type: 'layout-shift' });
}

async function measureShift(page: Page, url: string) {
  await page.addInitScript(sumShifts);
  await (
    await createVisitor(page)
  )(url);
  await page.waitForFunction(() => performance.getEntriesByName('mullion:history').length > 0);
  return page.evaluate<number>(
    'new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(shift))))',
  );
}

export const benchmark = defineBenchmark({
  description: 'How far the calculator moves during a first visit',
  run: ({ browser, tempDir, report }) =>
    withSites(tempDir, async (sites) => {
      const site = await sites.mullion();
      const shifts: { layout: string; width: number; shift: number }[] = [];
      for (const layout of ['logo-top', 'logo-bottom']) {
        site.editManifest(({ settings }) => Object.assign(settings ?? {}, { layout }));
        for (const width of [320, 1280]) {
          const viewport = { width, height: 800 };
          const shift = await withPage(browser, (page) => measureShift(page, site.url), { viewport });
          shifts.push({ layout, width, shift });
        }
      }
      const worst = Math.max(...shifts.map(({ shift }) => shift));

      await report({
        targets: [
          { measure: 'Layout shift', target: 'under 0.01', figure: worst.toFixed(4), isMet: worst < 0.01 },
        ],
        table: [
          ['Layout', 'Width', 'Shift'],
          ...shifts.map(({ layout, width, shift }) => [layout, `${width} px`, shift.toFixed(4)]),
        ],
      });
      return { shifts };
    }),
});
