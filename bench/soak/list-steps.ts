import type { ModuleEntry } from '@mullion/manifest';
import type { Site } from '../../e2e/support/create-site.ts';
import type { Misbehaviour } from '../../e2e/support/start-server.ts';
import type { Random } from './create-random.ts';
import type { Teams } from './create-teams.ts';
import type { Defect } from './derive-release.ts';
import type { Watch } from './watch-page.ts';

interface Stage {
  readonly site: Site;
  readonly teams: Teams;
  readonly watch: Watch;
  readonly random: Random;
  /** Waits until the page runs just the releases that it should, or these. */
  expectRunning(releases?: string[]): Promise<void>;
}

export type Step = readonly [kind: string, run: () => unknown];

interface Breakage {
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

/** One round: every kind of step, the usual ones several times. The caller publishes what a step leaves. */
export function listSteps({ site, teams, watch, random, expectRunning }: Stage): Step[] {
  const other = () => random.pick(teams.present().filter((name) => name !== 'math'));
  const any = () => (random.below(3) === 0 ? other() : 'math');
  const held: (() => void)[] = [];
  const hold: Misbehaviour = (_request, _response, serve) => held.push(serve);
  const answerLate = () => held.splice(0).forEach((serve) => serve());

  async function expectRefused(entry: ModuleEntry) {
    const seen = watch.failures.length;
    teams.offer(entry);
    teams.publish();
    const isReported = () =>
      watch.failures
        .slice(seen)
        .some(
          ({ module, version, phase }) =>
            module === entry.name && (version === entry.version || phase === 'catalog'),
        );
    await watch.until(() => !isReported() && `${entry.name} ${entry.version} was not reported as broken.`);
  }

  async function releaseBroken({ defect, fields, serving }: Breakage) {
    const entry = teams.derive(any(), defect);
    const undo = serving && site.misbehave(`/${entry.version}/${serving[0]}`, serving[1]);
    await expectRefused({ ...entry, ...fields });
    if (serving?.[1] !== hold) return;
    // The page would try it again in a minute, and be right to run it then.
    undo?.();
    answerLate();
    teams.restore(entry.name);
  }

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
    'throws as it renders': { defect: 'render throws' },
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
    const undo = site.misbehave('manifest.json', (...exchange) => (polls++, fault(...exchange)));
    await watch.until(() => polls < 1 && 'The page stopped polling.');
    const before = teams.expected();
    teams.release(any());
    teams.publish();
    await watch.until(() => polls < 3 && 'The page stopped polling.');
    await expectRunning(before);
    undo();
  }

  async function loseModules() {
    const name = any();
    const undo = site.misbehave('/modules/', answer(503));
    await expectRefused(teams.derive(name));
    await expectRunning();
    undo();
    teams.release(name);
  }

  function rollBack() {
    const name = any();
    if (teams.canRollBack(name)) teams.rollBack(name);
    else teams.release(name);
  }

  function removeOrReturn() {
    const absent = teams.absent();
    if (random.below(3) < absent.length) teams.restore(random.pick(absent));
    else teams.remove(other());
  }

  const times = (count: number, ...step: Step) => Array<Step>(count).fill(step);
  return [
    ...times(12, 'a release of Math', () => teams.release('math')),
    ...times(6, 'a release of another module', () => teams.release(other())),
    ...times(2, 'a release of all modules at once', () => teams.present().forEach(teams.release)),
    ...times(2, 'a release that overtakes a slow one', overtake),
    ...times(5, 'a rollback', rollBack),
    ...times(6, 'a removal or return', removeOrReturn),
    ...times(2, 'an outage of the manifest', loseManifest),
    ...times(1, 'an outage of the modules', loseModules),
    ...Object.entries(breakages).map(([how, breakage]): Step => [
      `a release that ${how}`,
      () => releaseBroken(breakage),
    ]),
  ];
}
