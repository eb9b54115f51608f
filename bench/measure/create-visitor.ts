import { expect, type Page } from '@playwright/test';

export const roundTrip = 150;
const bytesPerSecond = 1_600_000 / 8;

export interface Visit {
  /** Milliseconds from the start of navigation until the calculator is on screen. */
  readonly time: number;
  /** What had crossed the network by then, headers included. */
  readonly bytes: number;
  readonly requests: number;
}

/** Runs in the page, before any of its own code. */
function startClock() {
  const parts = ['[role=img][aria-label="Company logo"]', 'h1', '[role=tabpanel] input:enabled'];
  const visit = new Promise<number>((resolve) => {
    const observer = new MutationObserver(() => {
      if (!parts.every((selector) => document.querySelector(selector))) return;
      observer.disconnect();
      // A task that is posted from a frame's callback runs once that frame has been laid out and painted.
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  Object.assign(window, { visit });
}

/** Runs in the page. Not as the clock stops, for a page's own size is unknown while its scripts run. */
function countTraffic(time: number) {
  const fetched = ['navigation', 'resource']
    .flatMap((type) => performance.getEntriesByType(type) as PerformanceResourceTiming[])
    .filter(({ entryType, responseEnd }) => entryType === 'navigation' || responseEnd <= time)
    .map(({ transferSize }) => transferSize)
    .filter((size) => size > 0);
  return { bytes: fetched.reduce((sum, size) => sum + size, 0), requests: fetched.length };
}

/** Slows a page's network, and gives the function that times a visit to a calculator in it. */
export async function createVisitor(page: Page): Promise<(url: string) => Promise<Visit>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: roundTrip,
    downloadThroughput: bytesPerSecond,
    uploadThroughput: bytesPerSecond,
  });
  await page.addInitScript(startClock);

  return async (url) => {
    // Going to the address that is showing would be a reload, which treats the cache differently.
    if (page.url() !== 'about:blank') await page.goto('about:blank');
    await page.goto(url, { waitUntil: 'commit' });
    const time = await page.evaluate<number>(
      'Promise.race([visit, new Promise((_, fail) => setTimeout(fail, 60_000, "No calculator appeared."))])',
    );
    await assertAdds(page);
    return { time, ...(await page.evaluate(countTraffic, time)) };
  };
}

async function assertAdds(page: Page) {
  await page.getByRole('textbox', { name: 'Integer One' }).fill('12');
  await page.getByRole('textbox', { name: 'Integer Two' }).fill('30');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status', { name: 'Total' })).toHaveText('42');
  await expect(page.getByRole('img', { name: 'Company logo' })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Virtual Calculator' })).toBeVisible();
}
