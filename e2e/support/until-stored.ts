import type { Page } from '@playwright/test';

/** Waits until a Mullion page's worker has stored all that it will, after `mark` if one is named. */
export async function untilStored(page: Page, mark?: string): Promise<void> {
  await page.waitForFunction((mark) => {
    const timeOf = (name: string) => performance.getEntriesByName(name).at(-1)?.startTime ?? NaN;
    return timeOf('mullion/offline') > (mark ? timeOf(mark) : 0);
  }, mark);
}
