import type { Page } from '@playwright/test';
import { editManifest } from '../../e2e/support/create-site.ts';
import { defineBenchmark } from '../define-benchmark.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { withNetwork } from '../network/with-network.ts';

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
  run: (context) =>
    withNetwork(context, async (network) => {
      const site = await network.site();
      const shifts: { layout: string; width: number; shift: number }[] = [];
      for (const layout of ['logo-top', 'logo-bottom']) {
        editManifest(site.dir, ({ settings }) => Object.assign(settings ?? {}, { layout }));
        for (const width of [320, 1280]) {
          const viewport = { width, height: 800 };
          const shift = await network.withPage((page) => measureShift(page, site.url), { viewport });
          shifts.push({ layout, width, shift });
        }
      }
      const worst = Math.max(...shifts.map(({ shift }) => shift));

      await network.report({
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
