import { openStorage, publish } from '@mullion/cli/internal';
import type { Page } from '@playwright/test';
import { buildModule, type Site } from '../support/index.ts';

const buildOrders = (version: string, total: string) =>
  buildModule({
    name: 'orders',
    version,
    files: {
      'save-order.ts': `export function saveOrder(order) {\n  const total = ${total};\n  document.title = 'Saved ' + total;\n}`,
      'module.tsx': `import { defineModule } from '@mullion/infrastructure';
        import { saveOrder } from './save-order.ts';
        export default defineModule({
          activate: () => void Object.assign(self, { save: (order) => saveOrder(order) }),
        });`,
    },
  });

/** Publishes `orders` 2.3.1 and a canary 2.4.0 at 25 %, and gives the error that the canary throws in the page. */
export async function publishBadCanary(site: Site, page: Page): Promise<{ message: string; stack: string }> {
  const storage = await openStorage(site.dir);
  const live = await buildOrders('2.3.1', 'order.sum');
  const canary = await buildOrders('2.4.0', 'order.sum - order.discount.amount');
  await publish(storage, live, { verify: false, by: 'orders-team' });
  await publish(storage, canary, {
    verify: false,
    canary: 25,
    by: 'orders-team',
    note: 'Discounts at checkout',
  });

  await page.goto(`${site.url}?mullion-canary=orders`);
  await page.waitForFunction(() => 'save' in self, undefined, { timeout: 10_000 });
  const [message = '', ...frames] = await page.evaluate(() => {
    try {
      return (self as unknown as { save(order: object): never }).save({ sum: 5 });
    } catch (error) {
      return String((error as Error).stack).split('\n');
    }
  });
  await page.goto('about:blank');
  return { message, stack: frames.filter((frame) => frame.includes('http://')).join('\n') };
}
