import type { Page } from '@playwright/test';

/** What the page still holds after a forced collection. */
export async function measureMemory(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  // What one collection finalises, only the next can free.
  for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize: heap } = await devtools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners: listeners } = await devtools.send('Memory.getDOMCounters');
  await devtools.detach();
  const held = await page.evaluate(() => ({
    releases: window.soak.evaluated.filter((module) => module.deref()).length,
    sheets: document.adoptedStyleSheets.length,
  }));
  return { heap, nodes, listeners, ...held };
}
