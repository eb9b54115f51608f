import type { Browser, BrowserContextOptions, Page } from '@playwright/test';
import { letBrowserSettle } from './let-browser-settle.ts';

/** A page with a cache and storage of its own. Any error in it fails the benchmark. */
export async function withPage<T>(
  browser: Browser,
  work: (page: Page) => Promise<T>,
  options?: BrowserContextOptions,
): Promise<T> {
  const page = await browser.newPage(options);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.setDefaultTimeout(60_000);
  try {
    await letBrowserSettle(browser);
    const result = await work(page);
    if (errors.length > 0) throw new Error('It logged errors.');
    return result;
  } catch (cause) {
    throw new Error([`${page.url()} failed. ${(cause as Error).message}`, ...errors].join('\n'), { cause });
  } finally {
    await page.close();
  }
}
