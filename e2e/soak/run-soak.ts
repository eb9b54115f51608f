import type { Page } from '@playwright/test';
import type { Site } from '../support/create-site.ts';
import { createRandom } from './create-random.ts';
import { createTeams, ordinaryModules } from './create-teams.ts';
import { listSteps, type Step } from './list-steps.ts';
import { measureMemory } from './measure-memory.ts';
import { openDesk } from './open-desk.ts';
import { openNotebook } from './open-notebook.ts';
import { serveNotebook } from './serve-notebook.ts';
import { startUser } from './start-user.ts';
import { watchPage } from './watch-page.ts';

interface Options {
  readonly seed: number;
  readonly steps: number;
  /** Leaves out the kinds of step that don't match. */
  readonly only?: RegExp;
  log?(line: string): void;
}

/** Releases, breaks and rolls back modules while a user adds numbers and writes drafts. Rejects if they notice. */
export async function runSoak(page: Page, site: Site, { seed, steps, only = /./, log }: Options) {
  const random = createRandom(seed);
  // Waiting for the next poll would be much of each step. The page polls as well.
  const askForCheck = () =>
    void page.evaluate(() => dispatchEvent(new Event('mullion:check'))).catch(() => {});
  let isOpen = false;
  const teams = await createTeams(site, () => isOpen && askForCheck());
  const problems: string[] = [];
  const server = await serveNotebook(page, site, (problem) => problems.push(problem));
  const watch = await watchPage(page, site.url, problems);
  isOpen = true;
  const kinds: Record<string, number> = {};
  /** For each kind, so that a slow run says where its time went. */
  const seconds: Record<string, number> = {};
  let running: string[] | undefined;
  let upgrades = 0;
  let waits = 0;

  const nameOf = (release: string) => release.split(' ')[0] as string;
  const isOrdinary = (release: string) => ordinaryModules.includes(nameOf(release));

  function compare(found: string[], expected: string[]) {
    if (String(found.toSorted()) === String(expected.toSorted())) return false;
    const report = watch.failures.at(-1)?.message ?? 'none';
    return `The page runs ${found.join(', ')} instead of ${expected.join(', ')}. Last report: ${report}`;
  }

  /** An ordinary module may lag behind, but only while the host says that just the expected change is waiting. */
  async function expectRunning(releases = teams.expected()) {
    await watch.until(async () => {
      const [found, waiting] = await Promise.all([watch.readRunning(), watch.readWaiting()]);
      const excused = waiting
        .filter(({ name }) => ordinaryModules.includes(name) && found.map(nameOf).includes(name))
        .filter(({ name, version }) =>
          version ? releases.includes(`${name} ${version}`) : !releases.map(nameOf).includes(name),
        );
      const isDue = (release: string) => !excused.some(({ name }) => name === nameOf(release));
      const fault = compare(found.filter(isDue), releases.filter(isDue));
      if (fault) return fault;
      const open = found.find((release) => nameOf(release) === 'notebook')?.split(' ')[1];
      if (server.readHolder() !== open)
        return `The lock was lost: the open view is of ${open}, and the holder is ${server.readHolder()}.`;
      upgrades += found.filter((release) => running?.includes(release) === false).length;
      if (excused.length > 0) waits++;
      running = found;
      return false;
    });
  }

  const expectCaughtUp = () =>
    watch.until(async () =>
      compare((await watch.readRunning()).filter(isOrdinary), teams.expected().filter(isOrdinary)),
    );

  await expectRunning();
  const userRandom = createRandom(`user ${seed}`);
  const desk = await openDesk(page, watch, userRandom);
  const notebook = openNotebook(page, watch, server, userRandom);
  const user = startUser({ page, watch, desk, notebook, random: userRandom, expectCaughtUp });
  const stage = {
    site,
    teams,
    watch,
    random,
    user,
    server,
    expectRunning,
    expectCaughtUp: () => user.hurry(expectCaughtUp),
  };
  const sample = async (step: number) => ({ step, upgrades, ...(await measureMemory(page)) });
  const samples = [];
  let round: Step[] = [];
  for (let step = 1; step <= steps; step++) {
    if (round.length === 0)
      round = random.shuffle(listSteps(stage, samples.length).filter(([kind]) => only.test(kind)));
    const [kind, run] = round.pop() as Step;
    const start = performance.now();
    try {
      await run();
      teams.publish();
      await expectRunning();
    } catch (cause) {
      await user.stop();
      throw new Error(`Seed ${seed}, step ${step}, ${kind}: ${(cause as Error).message}`, { cause });
    }
    kinds[kind] = (kinds[kind] ?? 0) + 1;
    seconds[kind] = (seconds[kind] ?? 0) + (performance.now() - start) / 1000;
    if (round.length > 0 && step < steps) continue;
    const memory = await sample(step);
    samples.push(memory);
    log?.(
      `Step ${step}: ${upgrades} upgrades; held: ${Math.round(memory.heap / 1000)} kB, ${memory.releases} releases, ` +
        `${memory.nodes} nodes, ${memory.listeners} listeners, ${memory.sheets} sheets`,
    );
  }
  const typed = await user.stop();
  await expectCaughtUp();
  await expectRunning();
  await notebook.expectSaved();
  return { seed, steps, upgrades, waits, ...typed, ...server.counts, seconds, kinds, samples };
}
