import type { Page } from '@playwright/test';
import type { Site } from '../../e2e/support/create-site.ts';
import { createRandom } from './create-random.ts';
import { createTeams } from './create-teams.ts';
import { listSteps, type Step } from './list-steps.ts';
import { measureMemory } from './measure-memory.ts';
import { startUser } from './start-user.ts';
import { watchPage } from './watch-page.ts';

interface Options {
  readonly seed: number;
  readonly steps: number;
  log?(line: string): void;
}

/** Releases, breaks and rolls back the calculator's modules while a user adds numbers. Rejects if they notice. */
export async function runSoak(page: Page, site: Site, { seed, steps, log }: Options) {
  const random = createRandom(seed);
  const teams = createTeams(site);
  const watch = await watchPage(page, site.url);
  const kinds: Record<string, number> = {};
  let running: string[] | undefined;
  let upgrades = 0;

  async function expectRunning(releases = teams.expected()) {
    await watch.until(async () => {
      const found = (await watch.readRunning()).sort();
      const isRight = String(found) === String(releases.toSorted());
      const report = watch.failures.at(-1)?.message ?? 'none';
      return (
        !isRight &&
        `The page runs ${found.join(', ')} instead of ${releases.join(', ')}. Last report: ${report}`
      );
    });
    upgrades += releases.filter((release) => running?.includes(release) === false).length;
    running = releases;
  }

  await expectRunning();
  const user = startUser(page, watch, createRandom(`user ${seed}`));
  const sample = async (step: number) => ({ step, upgrades, ...(await measureMemory(page)) });
  const samples = [];
  let round: Step[] = [];
  for (let step = 1; step <= steps; step++) {
    if (round.length === 0) round = random.shuffle(listSteps({ site, teams, watch, random, expectRunning }));
    const [kind, run] = round.pop() as Step;
    try {
      await run();
      teams.publish();
      await expectRunning();
    } catch (cause) {
      await user.stop();
      throw new Error(`Seed ${seed}, step ${step}, ${kind}: ${(cause as Error).message}`, { cause });
    }
    kinds[kind] = (kinds[kind] ?? 0) + 1;
    if (round.length > 0 && step < steps) continue;
    const memory = await sample(step);
    samples.push(memory);
    log?.(
      `Step ${step}: ${upgrades} upgrades; held: ${Math.round(memory.heap / 1000)} kB, ${memory.releases} releases, ` +
        `${memory.nodes} nodes, ${memory.listeners} listeners, ${memory.sheets} sheets`,
    );
  }
  const typed = await user.stop();
  await expectRunning();
  return { seed, steps, upgrades, ...typed, kinds, samples };
}
