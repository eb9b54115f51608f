import type { ModuleEntry } from '@mullion/manifest';
import type { Site } from '../support/create-site.ts';
import type { Misbehaviour } from '../support/start-server.ts';
import { foreignModule } from './add-foreign-remote.ts';
import type { Random } from './create-random.ts';
import { draftModules, ordinaryModules, routedModule, type Teams } from './create-teams.ts';
import type { Defect } from './derive-release.ts';
import type { NotebookServer } from './serve-notebook.ts';
import type { User } from './start-user.ts';
import type { Watch } from './watch-page.ts';

interface Stage {
  readonly site: Site;
  readonly teams: Teams;
  readonly watch: Watch;
  readonly random: Random;
  readonly user: User;
  readonly server: NotebookServer;
  /** Waits until the page runs just the releases that it should, or these, but for those that wait for work. */
  expectRunning(releases?: string[]): Promise<void>;
  /** Waits until the ordinary modules run their latest releases. */
  expectCaughtUp(): Promise<void>;
}

export type Step = readonly [kind: string, run: () => unknown];

interface Breakage {
  /** The modules that it may befall; by default, any. */
  readonly among?: readonly string[];
  readonly defect?: Defect;
  readonly fields?: Partial<ModuleEntry>;
  readonly serving?: readonly [file: string, answer: Misbehaviour];
}

const answer =
  (status: number, body = '', type = 'text/javascript'): Misbehaviour =>
  (_, response) =>
    response.writeHead(status, { 'Content-Type': type }).end(body);
const hangUp: Misbehaviour = (request) => request.socket.destroy();
const html = answer(200, '<!doctype html>', 'text/html');
const tampered = answer(200, 'soakComplain("A tampered script ran.")');

/**
 * One round: every kind of step, the usual ones several times. The caller publishes what a step leaves.
 * The steps that sit out the host's time-out would take half of a long run, so only every tenth round has them.
 */
export function listSteps(stage: Stage, round: number): Step[] {
  const { site, teams, watch, random, user, server, expectRunning, expectCaughtUp } = stage;
  const other = () => random.pick(teams.present().filter((name) => !['math', foreignModule].includes(name)));
  const any = () => (random.below(3) === 0 ? other() : 'math');
  const held: (() => void)[] = [];
  const hold: Misbehaviour = (_request, _response, serve) => held.push(serve);
  const answerLate = () => held.splice(0).forEach((serve) => serve());

  function deriveBroken(name: string, defect?: Defect) {
    const entry = teams.derive(name, defect);
    if (defect === 'effect throws' || defect === 'mount throws') server.allowStart(String(entry.version));
    return entry;
  }

  /** The function that it returns says whether the page has reported the release since. */
  function offerBroken(entry: ModuleEntry) {
    const seen = watch.failures.length;
    teams.offer(entry);
    teams.publish();
    return () =>
      watch.failures
        .slice(seen)
        .some(
          ({ module, version, phase }) =>
            module === entry.name && (version === entry.version || phase === 'catalog'),
        );
  }

  async function expectRefused(entry: ModuleEntry) {
    // A good release that still waited would become the fallback, to which a working page never moves.
    if (ordinaryModules.includes(entry.name)) await expectCaughtUp();
    const isReported = offerBroken(entry);
    await watch.until(() => !isReported() && `${entry.name} ${entry.version} was not reported as broken.`);
  }

  async function releaseBroken({ among, defect, fields, serving }: Breakage) {
    const entry = deriveBroken(among ? random.pick(among) : any(), defect);
    const undo = serving && site.misbehave(`/${entry.version}/${serving[0]}`, serving[1]);
    await expectRefused({ ...entry, ...fields });
    if (serving?.[1] !== hold) return;
    // The page would try it again in a minute, and be right to run it then.
    undo?.();
    answerLate();
    teams.restore(entry.name);
  }

  // Math has half of these turns, as it is where the user types most.
  const withViews = ['math', 'math', 'math', 'desk', 'guest', routedModule];
  const breakages: Record<string, Breakage> = {
    'is missing': { serving: ['remote-entry', answer(404)] },
    'loses its connection': { serving: ['remote-entry', hangUp] },
    'answers too late': { serving: ['remote-entry', hold] },
    'is HTML': { serving: ['remote-entry', html] },
    'is tampered with': { serving: ['remote-entry', tampered] },
    'has a tampered chunk': { serving: ['chunk-soak', tampered] },
    throws: { defect: 'throws' },
    'exposes no module': { defect: 'no module' },
    'throws in activate': { defect: 'activate throws' },
    'hangs in activate': { defect: 'activate hangs' },
    'throws as it renders': { defect: 'render throws', among: withViews },
    'throws as the notebook renders': { defect: 'render throws', among: ['notebook'] },
    // No trial finds these three. They are swapped in, and taken back before the next frame.
    'throws in an effect': { defect: 'effect throws', among: withViews },
    'throws once it has the lock': { defect: 'effect throws', among: ['notebook'] },
    'throws as it mounts': { defect: 'mount throws' },
    'needs another React': { fields: { requires: { react: '^99.0.0' } } },
    'lacks a dependency': { fields: { dependsOn: [`gone-${random.below(1e9)}`] } },
    'has a refused address': { fields: { entry: `data:text/javascript,${random.below(1e9)}` } },
  };

  async function overtake() {
    const slow = teams.derive('math');
    const undo = site.misbehave(`/${slow.version}/`, hold);
    teams.offer(slow);
    teams.publish();
    await watch.until(() => held.length === 0 && `math ${slow.version} was not asked for.`);
    teams.release('math');
    teams.publish();
    await expectRunning();
    undo();
    answerLate();
  }

  async function loseManifest() {
    const fault = random.pick([answer(503), answer(200), answer(200, '{"modules": [{'), html, hangUp]);
    let polls = 0;
    const undo = site.misbehave('manifest.json', (...exchange) => {
      polls++;
      return fault(...exchange);
    });
    teams.remind();
    await watch.until(() => polls < 1 && 'The page did not ask for the manifest.');
    const before = teams.expected();
    teams.release(any());
    teams.publish();
    // The page makes the third by itself.
    await watch.until(() => polls < 3 && 'The page stopped polling.');
    await expectRunning(before);
    undo();
  }

  async function loseModules() {
    const name = any();
    // A release that waits need not have been downloaded yet.
    await expectCaughtUp();
    const undo = site.misbehave('/modules/', answer(503));
    await expectRefused(teams.derive(name));
    await expectRunning();
    undo();
    teams.release(name);
  }

  function rollBack(name = any()) {
    if (teams.canRollBack(name)) teams.rollBack(name);
    else teams.release(name);
  }

  function removeOrReturn() {
    const absent = teams.absent();
    const removable = teams
      .present()
      .filter((name) => !['math', routedModule, ...draftModules].includes(name));
    if (random.below(3) < absent.length) teams.restore(random.pick(absent));
    else teams.remove(random.pick(removable));
  }

  async function publishNow(change: () => unknown) {
    change();
    teams.publish();
    await expectRunning();
  }

  /** Each change meets drafts in all three modules, and the later ones meet a release that is already waiting. */
  async function changeUnderDrafts() {
    await user.ask('keep drafts');
    for (const name of random.shuffle(ordinaryModules)) {
      for (const change of random.shuffle([teams.release, teams.release, rollBack]))
        await publishNow(() => change(name));
    }
    await user.carryOn();
  }

  async function breakUnderDrafts() {
    const name = random.pick(ordinaryModules);
    const defect = random.pick([
      'throws',
      'activate throws',
      'render throws',
      'effect throws',
      'mount throws',
    ] as const);
    const entry = deriveBroken(name, defect);
    await expectCaughtUp();
    await user.ask('keep drafts');
    const isReported = offerBroken(entry);
    // The page may keep it waiting, and find it broken only once the drafts are gone.
    const isWaiting = async () =>
      (await watch.readReleases()).waiting.some(({ version }) => version === entry.version);
    await watch.until(
      async () => !isReported() && !(await isWaiting()) && `${name} ${entry.version} was not noticed.`,
    );
    await user.carryOn();
    await watch.until(() => !isReported() && `${name} ${entry.version} was not reported as broken.`);
  }

  async function removeUnderDrafts(name: string) {
    await user.ask('keep drafts');
    await publishNow(() => teams.remove(name));
    await user.ask('stay away');
    await expectCaughtUp();
    await publishNow(() => teams.restore(name));
    await user.carryOn();
  }

  const times = (count: number, ...step: Step) => Array<Step>(count).fill(step);
  const isSlow = ({ defect, serving }: Breakage) => defect === 'activate hangs' || serving?.[1] === hold;
  const broken = Object.entries(breakages).filter(([, breakage]) => round % 10 === 0 || !isSlow(breakage));
  const removed = ordinaryModules[round % ordinaryModules.length] as string;
  const steps: Step[] = [
    ...times(1, 'releases and rollbacks under drafts', changeUnderDrafts),
    ...times(1, 'a broken release under drafts', breakUnderDrafts),
    ...times(1, 'a removal under drafts', () => removeUnderDrafts(removed)),
    ...times(3, 'a release of another module', () => teams.release(other())),
    ...times(1, 'a release of the notebook', () => teams.release('notebook')),
    ...times(1, 'a release of the module with a router', () => teams.release(routedModule)),
    ...times(2, 'a release of the foreign remote', () => teams.release(foreignModule)),
    ...times(1, 'a rollback of the foreign remote', () => rollBack(foreignModule)),
    ...times(2, 'a release of all modules at once', () => teams.present().forEach(teams.release)),
    ...times(2, 'a release that overtakes a slow one', overtake),
    ...times(4, 'a rollback', rollBack),
    ...times(5, 'a removal or return', removeOrReturn),
    ...times(2, 'an outage of the manifest', loseManifest),
    ...times(1, 'an outage of the modules', loseModules),
    ...broken.map(([how, breakage]): Step => [`a release that ${how}`, () => releaseBroken(breakage)]),
  ];
  return [...steps, ...times(50 - steps.length, 'a release of Math', () => teams.release('math'))];
}
