import { expect, type Browser, type Page } from '@playwright/test';
import { letBrowserSettle } from './let-browser-settle.ts';

/** What a user waits for in an application. */
export interface Goal {
  /** The clock stops when the page has an element for each of these selectors. */
  readonly parts: readonly string[];
  /** Fails unless the page then works. */
  check(page: Page): Promise<void>;
}

export interface Visit {
  /** Milliseconds from the start of navigation until the goal is on screen. */
  readonly time: number;
  /** What had crossed the network by then, headers included. */
  readonly bytes: number;
  readonly requests: number;
}

/** Runs in the page, before any of its own code. */
function startClock(parts: readonly string[]) {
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

const calculator: Goal = {
  parts: ['[role=img][aria-label="Company logo"]', 'h1', '[role=tabpanel] input:enabled'],
  check: assertAdds,
};

/** Gives the function that times a visit in a page. */
export async function createVisitor(
  page: Page,
  { parts, check } = calculator,
): Promise<(url: string) => Promise<Visit>> {
  await page.addInitScript(startClock, parts);

  return async (url) => {
    // Going to the address that is showing would be a reload, which treats the cache differently.
    if (page.url() !== 'about:blank') await page.goto('about:blank');
    // The page before may still be closing.
    await letBrowserSettle(page.context().browser() as Browser);
    await page.goto(url, { waitUntil: 'commit' });
    const time = await page.evaluate<number>(
      'Promise.race([visit, new Promise((_, fail) => setTimeout(fail, 60_000, "The page did not appear."))])',
    );
    await check(page);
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
