import { join } from 'node:path';
import { measureMemory } from '../../e2e/soak/measure-memory.ts';
import { measureOwnHeap } from '../../e2e/soak/measure-own-heap.ts';
import { runSoak, type Progress } from '../../e2e/soak/run-soak.ts';
import { startMonitor } from '../../e2e/soak/start-monitor.ts';
import { createSite } from '../../e2e/support/create-site.ts';
import { defineBenchmark } from '../define-benchmark.ts';
import { judgeLevels, type Sample } from './judge-levels.ts';

const inKilobytes = (bytes: number) => `${Math.round(bytes / 1000)} kB`;

export const benchmark = defineBenchmark({
  description:
    'Good and broken releases, rollbacks and outages, while a user types in Math and in ordinary modules',
  flags: {
    seed: { description: 'decides the steps and the sums', default: 1, least: 0 },
    offline: {
      description: '1 also stores each release for use offline, which is slower',
      default: 0,
      least: 0,
    },
    steps: { description: 'how many steps to make', default: 300 },
  },
  async run({ flags, browser, tempDir, log }) {
    const site = await createSite(join(tempDir, 'site'), 'calculator', {});
    const monitor = await startMonitor(site, join(tempDir, 'health.json'));
    const page = await browser.newPage({ serviceWorkers: flags.offline ? 'allow' : 'block' });
    const samples: Sample[] = [];
    const start = performance.now();
    const readSeconds = () => (performance.now() - start) / 1000;

    async function onRest({ step, upgrades }: Progress) {
      const folder = process.env.SOAK_SNAPSHOTS;
      const memory = await measureMemory(page);
      const ownHeap = await measureOwnHeap(page, folder && join(folder, `${step}.heapsnapshot`));
      const sample = { step, upgrades, ...memory, ownHeap };
      samples.push(sample);
      log(
        `Step ${step} at ${Math.round(readSeconds())} s: ${upgrades} upgrades; held: ${memory.nodes} nodes, ` +
          `${memory.listeners} listeners, ${memory.sheets} sheets, ${memory.releases} releases, ` +
          `${inKilobytes(ownHeap)} of own heap, ${inKilobytes(memory.heap)} of heap in all`,
      );
    }

    const result = await runSoak(page, site, { ...flags, monitor, hasFullHistory: true, onRest }).finally(
      () => Promise.all([site.stop(), monitor.stop()]),
    );
    const { steps, upgrades, waits, keystrokes, sums, drafts, reports } = result;
    const secondsPerStep = readSeconds() / steps;
    log(`${steps} steps, ${upgrades} upgrades, ${keystrokes} keystrokes, ${sums} sums, ${drafts} drafts.`);
    log(`A step took ${secondsPerStep.toFixed(2)} s. A change was seen waiting for a draft ${waits} times.`);
    log(
      `The notebook took its lock ${result.locks} times and saved ${result.saves} times. ` +
        `${result.takenBack} of its releases were taken back after they had started.`,
    );
    log(`The user followed ${result.moves} of the router's links, and went Back ${result.backs} times.`);
    log(
      `The monitor lists ${reports?.heard} releases that the page reported, ${reports?.failed} of them as failed.`,
    );
    log('No keystroke, draft, place or lock lost, no wrong total, no blank frame, no reload.');

    const levels = judgeLevels(samples);
    if (!levels) log('Whether the page stays level takes 300 steps to judge.');
    for (const { figure, middle, last, allowance, isLevel } of levels ?? [])
      log(
        `${figure}: ${middle} in the middle third, ${last} in the last, and it may rise by ${allowance}: ` +
          (isLevel ? 'level.' : 'missed.'),
      );
    const missed = levels?.filter(({ isLevel }) => !isLevel).map(({ figure }) => figure) ?? [];
    if (missed.length > 0) throw new Error(`These did not stay level: ${missed.join(', ')}.`);
    return { ...result, secondsPerStep, samples, levels };
  },
});
