import type { Page } from '@playwright/test';

/** What the page still holds after a forced collection. */
export async function measureMemory(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  // What one collection finalises, only the next can free.
  for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
  // Or the soak's own list would count as growth.
  const releases = await page.evaluate(
    () => (window.soak.evaluated = window.soak.evaluated.filter((module) => module.deref())).length,
  );
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize: heap } = await devtools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners: listeners } = await devtools.send('Memory.getDOMCounters');
  await devtools.detach();
  const sheets = await page.evaluate(() => document.adoptedStyleSheets.length + document.styleSheets.length);
  return { heap, nodes, listeners, releases, sheets };
}
