import { expect, type Browser } from '@playwright/test';
import { designerOf } from '../../e2e/designer/steps.ts';
import { createSite } from '../../e2e/support/create-site.ts';
import { defineBenchmark } from '../define-benchmark.ts';
import { timeEdits } from './time-edits.ts';

const allowedRatio = 3;
const editsPerRound = 20;

/** All controls are siblings, which is the worst case: no subtree can be skipped as a whole. */
async function openScreen(browser: Browser, url: string, controls: number) {
  const page = await browser.newPage();
  const designer = designerOf(page);
  await page.goto(url);
  await designer.newProject();
  await designer.addScreen('Large');
  await designer.tool('LabelField').waitFor();
  await page.evaluate((controls) => {
    const types = ['LabelField', 'ButtonField', 'CheckboxField', 'BasicEditField', 'ObjectChoiceField'];
    for (let index = 0; index < controls; index++)
      document.getElementById(`tool-${types[index % types.length]}`)?.click();
  }, controls);
  await expect(page.locator('[data-control]')).toHaveCount(controls);
  await designer
    .drawn('LabelField')
    .nth(controls / 10)
    .click();
  // The first edits compile the code that they run.
  await timeEdits(page, editsPerRound);
  return { controls, page, times: [] as number[] };
}

const percentile = (values: number[], share: number) =>
  Number([...values].sort((a, b) => a - b)[Math.floor(share * values.length)]?.toFixed(1));

export const benchmark = defineBenchmark({
  description: 'Editing one property on a screen of 1,000 controls, against one of 100',
  flags: { rounds: { description: `rounds of ${editsPerRound} edits on each screen, in turn`, default: 10 } },
  async run({ flags, browser, tempDir, log }) {
    const site = await createSite(tempDir, 'designer', {});
    try {
      const screens = [await openScreen(browser, site.url, 100), await openScreen(browser, site.url, 1000)];
      for (let round = 0; round < flags.rounds; round++) {
        for (const { page, times } of screens) times.push(...(await timeEdits(page, editsPerRound)));
      }
      const results = screens.map(({ controls, times }) => ({
        controls,
        fastest: percentile(times, 0),
        median: percentile(times, 0.5),
        p95: percentile(times, 0.95),
      }));
      for (const { controls, fastest, median, p95 } of results)
        log(`${controls} controls: fastest ${fastest} ms, median ${median} ms, 95th percentile ${p95} ms.`);
      const [small = NaN, large = NaN] = results.map(({ median }) => median);
      const ratio = Number((large / small).toFixed(2));
      log(`Ten times the controls cost ${ratio} times as much.`);
      if (!(ratio <= allowedRatio))
        throw new Error(`An edit may cost ${allowedRatio} times as much at most, and it costs ${ratio}.`);
      return { results, ratio };
    } finally {
      await site.stop();
    }
  },
});
