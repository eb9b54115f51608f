import { createSite } from '../../e2e/support/create-site.ts';
import { defineBenchmark } from '../define-benchmark.ts';
import { runSoak } from '../../e2e/soak/run-soak.ts';

export const benchmark = defineBenchmark({
  description:
    'Good and broken releases, rollbacks and outages, while a user types in Math and in ordinary modules',
  flags: {
    seed: { description: 'decides the steps and the sums', default: 1, least: 0 },
    steps: { description: 'how many steps to make', default: 300 },
  },
  async run({ flags, browser, tempDir, log }) {
    const site = await createSite(tempDir, 'calculator', {});
    const page = await browser.newPage();
    const result = await runSoak(page, site, { ...flags, log }).finally(site.stop);
    const { steps, upgrades, waits, keystrokes, sums, drafts, samples } = result;
    log(`${steps} steps, ${upgrades} upgrades, ${keystrokes} keystrokes, ${sums} sums, ${drafts} drafts.`);
    log(`A change was seen waiting for a draft ${waits} times.`);
    log(
      `The notebook took its lock ${result.locks} times and saved ${result.saves} times. ` +
        `${result.takenBack} of its releases were taken back after they had started.`,
    );
    log('No keystroke, draft or lock lost, no wrong total, no blank frame, no reload.');

    // The first round is left out: in it the page compiles the code that upgrades need.
    const [first, last] = [samples[0], samples.at(-1)];
    const measured = first && last && last.upgrades > first.upgrades;
    const heapBytesPerUpgrade = measured
      ? Math.round((last.heap - first.heap) / (last.upgrades - first.upgrades))
      : null;
    log(
      measured
        ? `The heap grew by ${heapBytesPerUpgrade} bytes per upgrade.`
        : "The heap's growth takes more than 50 steps to measure.",
    );
    return { ...result, heapBytesPerUpgrade };
  },
});
