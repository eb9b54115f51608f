import type { Page } from '@playwright/test';
import type { Site } from '../support/create-site.ts';
import { createRandom } from './create-random.ts';
import { createTeams, draftModules } from './create-teams.ts';
import { listSteps, type Step } from './list-steps.ts';
import { openDesk } from './open-desk.ts';
import { openNotebook } from './open-notebook.ts';
import { openShelf } from './open-shelf.ts';
import type { Releases } from './read-releases.ts';
import { replaceShell } from './replace-shell.ts';
import type { Monitor } from './start-monitor.ts';
import { serveNotebook } from './serve-notebook.ts';
import { startUser } from './start-user.ts';
import { watchPage } from './watch-page.ts';

export interface Progress {
  readonly step: number;
  readonly upgrades: number;
}

interface Options {
  readonly seed: number;
  readonly steps: number;
  /** Leaves out the kinds of step that don't match. */
  readonly only?: RegExp;
  /** One that the site's settings name. It must hear of the releases, to the last. */
  readonly monitor?: Monitor;
  /** Begins with History full, as it is for most of a long run. */
  readonly hasFullHistory?: boolean;
  /** Called at the end of up to 30 rounds, evenly spread, while every module runs and the user rests. */
  onRest?(progress: Progress): Promise<void>;
}

/** Releases, breaks and rolls back modules while a user adds numbers and writes drafts. Rejects if they notice. */
export async function runSoak(page: Page, site: Site, options: Options) {
  const { seed, steps, only = /./, monitor, hasFullHistory, onRest } = options;
  await replaceShell(site);
  // Each release is fetched once, over loopback, so compressing it would only cost time.
  site.misbehave(/\/modules\/|manifest\.json/, (request, _response, serve) => {
    request.headers['accept-encoding'] = '';
    serve();
  });
  const random = createRandom(seed);
  // Waiting for the next poll would be much of each step. The page polls as well.
  const askForCheck = () =>
    void page.evaluate(() => dispatchEvent(new Event('mullion:check'))).catch(() => {});
  let isOpen = false;
  const teams = await createTeams(site, () => isOpen && askForCheck());
  const problems: string[] = [];
  const server = await serveNotebook(page, site, (problem) => problems.push(problem));
  const watch = await watchPage(page, `${site.url}shelf`, problems);
  isOpen = true;
  const kinds: Record<string, number> = {};
  /** For each kind, so that a slow run says where its time went. */
  const seconds: Record<string, number> = {};
  let running: string[] | undefined;
  let upgrades = 0;
  let waits = 0;

  const nameOf = (release: string) => release.split(' ')[0] as string;
  const isOrdinary = (release: string) => draftModules.includes(nameOf(release));

  function compare(found: string[], expected: string[], { reasons }: Releases) {
    if (String(found.toSorted()) === String(expected.toSorted())) return false;
    const report = watch.failures.at(-1)?.message ?? 'none';
    return `The page runs ${found.join(', ')} instead of ${expected.join(', ')}. ${reasons.join(' ')} Last report: ${report}`;
  }

  /** An ordinary module may lag behind, but only while the host says that just the expected change is waiting. */
  async function expectRunning(releases = teams.expected()) {
    let seen: Releases | undefined;
    await watch.until(async () => {
      const { running: found, waiting } = (seen = await watch.readReleases(seen));
      const excused = waiting
        .filter(({ name }) => draftModules.includes(name) && found.map(nameOf).includes(name))
        .filter(({ name, version }) =>
          version ? releases.includes(`${name} ${version}`) : !releases.map(nameOf).includes(name),
        );
      const isDue = (release: string) => !excused.some(({ name }) => name === nameOf(release));
      const fault = compare(found.filter(isDue), releases.filter(isDue), seen);
      if (fault) return fault;
      // The lock's requests are under way, and will change no release.
      seen = undefined;
      const open = found.find((release) => nameOf(release) === 'notebook')?.split(' ')[1];
      if (server.readHolder() !== open)
        return `The lock was lost: the open view is of ${open}, and the holder is ${server.readHolder()}.`;
      upgrades += found.filter((release) => running?.includes(release) === false).length;
      if (excused.length > 0) waits++;
      running = found;
      return false;
    });
  }

  async function expectCaughtUp() {
    let seen: Releases | undefined;
    await watch.until(async () => {
      seen = await watch.readReleases(seen);
      return compare(seen.running.filter(isOrdinary), teams.expected().filter(isOrdinary), seen);
    });
  }

  await expectRunning();
  const userRandom = createRandom(`user ${seed}`);
  const desk = await openDesk(page, watch, userRandom);
  const notebook = openNotebook(page, watch, server, userRandom);
  const shelf = openShelf(page, watch, userRandom);
  await shelf.expectPlace();
  if (hasFullHistory) await page.evaluate(() => window.soak.fillHistory?.());
  const user = startUser({ page, watch, desk, notebook, shelf, random: userRandom, expectCaughtUp });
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

  async function rest(step: number) {
    await user.ask('rest');
    teams.restoreAll();
    teams.publish();
    await expectCaughtUp();
    await expectRunning();
    await notebook.expectSaved();
    await onRest?.({ step, upgrades });
    await user.carryOn();
  }

  /** With one more release, which a page that had stopped reporting on the way would not tell of. */
  async function expectReports({ readReports }: Monitor) {
    teams.release('math');
    teams.publish();
    await expectRunning();
    const last = teams.expected().find((release) => nameOf(release) === 'math') as string;
    await watch.until(
      async () => !(await readReports()).heard.includes(last) && `The monitor did not hear of ${last}.`,
    );
    const { heard, failed } = await readReports();
    return { heard: heard.length, failed: failed.length };
  }

  const stepsPerRest = Math.ceil(steps / 50 / 30) * 50;
  let rounds = 0;
  let round: Step[] = [];
  for (let step = 1; step <= steps; step++) {
    if (round.length === 0)
      round = random.shuffle(listSteps(stage, rounds++).filter(([kind]) => only.test(kind)));
    const [kind, run] = round.pop() as Step;
    const start = performance.now();
    try {
      await run();
      teams.publish();
      await expectRunning();
      kinds[kind] = (kinds[kind] ?? 0) + 1;
      seconds[kind] = (seconds[kind] ?? 0) + (performance.now() - start) / 1000;
      if (onRest && (step % stepsPerRest === 0 || step === steps)) await rest(step);
    } catch (cause) {
      await user.stop();
      throw new Error(`Seed ${seed}, step ${step}, ${kind}: ${(cause as Error).message}`, { cause });
    }
  }
  const typed = await user.stop();
  await expectCaughtUp();
  await expectRunning();
  await notebook.expectSaved();
  await shelf.expectPlace();
  const reports = monitor && (await expectReports(monitor));
  return {
    seed,
    steps,
    upgrades,
    waits,
    ...typed,
    ...shelf.counts,
    ...server.counts,
    reports,
    seconds,
    kinds,
  };
}
