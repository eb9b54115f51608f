import type { Page } from '@playwright/test';

const actionsInSample = 10;

/** Opens the view, and gives ways to learn what the main thread spends in it, in milliseconds of its own CPU time. */
export async function openGrid(page: Page, url: string, elements: number) {
  await page.goto(`${url}?elements=${elements}`);
  const [button, field] = [page.locator('button'), page.locator('input')];
  const box = await button.boundingBox();
  const found = await page.evaluate(() => document.querySelectorAll('tbody *').length);
  if (!box || found !== elements) throw new Error(`It has ${found} elements, and should have ${elements}.`);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const { x, y } = box;
  let clicks = 0;

  async function readClock() {
    const { metrics } = await session.send('Performance.getMetrics');
    const seconds = metrics.find(({ name }) => name === 'TaskDuration')?.value;
    if (seconds === undefined) throw new Error('The browser does not report TaskDuration.');
    return seconds * 1000;
  }

  const nextFrame = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

  /** Each action gets a frame of its own. Otherwise the load on the machine would decide how many share one. */
  async function time(act: () => Promise<void>, count = actionsInSample) {
    await nextFrame();
    const start = await readClock();
    for (let done = 0; done < count; done++) {
      await act();
      await nextFrame();
    }
    return ((await readClock()) - start) / count;
  }

  // Not by a locator, whose checks run in the page.
  async function press() {
    await page.mouse.click(x + 5, y + 5);
    clicks++;
  }

  return {
    page,
    readClock,
    timeOneClick: () => time(press, 1),
    async sample() {
      const click = await time(press);
      await field.selectText();
      const key = await time(() => page.keyboard.press('a'));
      // A caret that blinks would cost frames while other pages are measured, and in the idle time.
      await field.blur();
      if (
        (await button.textContent()) !== String(clicks) ||
        (await field.inputValue()).length !== actionsInSample
      )
        throw new Error('A click or a key was lost.');
      return { click, key };
    },
  };
}
export type OpenGrid = Awaited<ReturnType<typeof openGrid>>;
