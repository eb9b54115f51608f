import type { Browser } from '@playwright/test';
import { setTimeout } from 'node:timers/promises';

const step = 100;
const mostSteps = 15;

/** Opening a window keeps Chromium busy for a while, and that work would be counted against the page. */
export async function letBrowserSettle(browser: Browser): Promise<void> {
  const session = await browser.newBrowserCDPSession();
  async function readMilliseconds() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }
  for (let count = 0; count < mostSteps; count++) {
    const before = await readMilliseconds();
    await setTimeout(step);
    if ((await readMilliseconds()) - before < step / 5) break;
  }
  await session.detach();
}
