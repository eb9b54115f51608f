// Drives the pure decisions of one module's life through random histories. The effects are played by a
// small page that does what it is told, so all that keeps a rule is the code under test.
import { MullionError } from '@mullion/infrastructure';
import fc from 'fast-check';
import { judgeRevision } from '../catalogs/judge-revision.ts';
import { ModuleError } from '../catalogs/module-error.ts';
import { createModuleState, getRelease, getRetryDelay, step } from '../modules/module-state.ts';
import { isOfferDue } from './create-wait.ts';
import { findObstacle } from './find-obstacle.ts';
import { describeListing } from './lineage.ts';

/** What the CLI keeps: the releases that were live and not taken back, and each manifest that it has written. */
function createSite() {
  let count = 0;
  const build = (nature) => ({ name: 'notes', id: `r${++count}`, version: `${count}.0.0`, nature });
  const manifests = [{ revision: 1, line: [build('good')], withdrawn: [], isListed: true }];
  const change = (fields) =>
    manifests.push({ ...manifests.at(-1), fallback: undefined, revision: manifests.length + 1, ...fields });
  return {
    manifests,
    publish: (nature) =>
      change({ line: [...manifests.at(-1).line, build(nature)], canary: undefined, isListed: true }),
    canary: (nature) => change({ canary: build(nature) }),
    /** By hand, an operator may swap the two and leave the bad release as the fallback. */
    rollBack(byHand = false) {
      const { line, canary, withdrawn } = manifests.at(-1);
      if (canary) change({ canary: undefined, withdrawn: [...withdrawn, canary] });
      else if (line.length > 1)
        change({
          line: line.slice(0, -1),
          withdrawn: [...withdrawn, line.at(-1)],
          fallback: byHand && line.at(-1),
        });
    },
    list: (isListed) => change({ isListed }),
  };
}

const toPlan = ({ line, canary, fallback }) => ({
  name: 'notes',
  settings: {},
  releases: [canary ?? [], line.at(-1)].flat(),
  fallback: fallback || line.at(-2),
});

function createPage(site) {
  const page = {
    now: 0,
    isOnline: true,
    isHeld: false,
    typed: undefined,
    state: undefined,
    followed: undefined,
  };
  let revisions = {};
  let idleSince = 0;

  function dispatch(event) {
    const before = page.state;
    page.state = step(before, event);
    if (before.task.goal !== page.state.task.goal) idleSince = page.now;
    const [old, next] = [getRelease(before), getRelease(page.state)];
    if (before.has.kind === 'working' && next !== old) {
      // A working release gives way only to a good one that is meant to be live.
      expect(next.nature).toBe('good');
      expect(toPlan(page.followed).releases).toContain(next);
    }
    if (next !== old) expect(page.followed.withdrawn).not.toContain(next);
  }

  function poll(manifest = site.manifests.at(-1)) {
    revisions = judgeRevision(revisions, manifest.revision, page.now);
    if (revisions.doubt) return;
    expect(manifest.revision).toBeGreaterThanOrEqual(page.followed?.revision ?? 0);
    page.followed = manifest;
    if (!manifest.isListed) return page.state && dispatch({ type: 'delisted' });
    if (page.state) return dispatch(describeListing(page.state, toPlan(manifest)));
    page.state = createModuleState(toPlan(manifest));
    dispatch({ type: 'wanted' });
  }

  /** Takes the current job as far as it goes. */
  function work() {
    const { goal, kind } = page.state?.task ?? {};
    if (!goal) return;
    const { release } = goal;
    const fail = (type, code) =>
      dispatch({ type, error: new ModuleError(release, 'load', new MullionError(code, code)) });
    if (release && !page.isOnline) return fail('failed', 'FETCH_FAILED');
    if (release?.nature === 'throws') return fail('failed', 'MODULE_FAILED');

    if (getRelease(page.state)) {
      const outcome = page.typed === 'in state' && release ? 'kept' : 'missing';
      const actions = page.typed ? [{ kind: 'edit', stores: [], field: outcome }] : [];
      const obstacle = findObstacle({
        modules: [{ name: 'notes', isHeld: page.isHeld }],
        views: [{ module: 'notes', title: 'Notes', actions }],
        isForced: kind === 'forced',
      });
      if (obstacle) return dispatch({ type: 'blocked', obstacle, now: page.now });
      if (release?.nature === 'crashes') return fail('failed', 'MODULE_FAILED');
      if (kind !== 'forced')
        expect([page.isHeld, actions.some(({ field }) => field === 'missing')]).toEqual([false, false]);
      if (outcome === 'missing') page.typed = undefined;
    }
    if (!release) return void (page.state = undefined);
    dispatch({ type: 'started', release });
    if (release.nature === 'crashes') fail('crashed', 'MODULE_FAILED');
  }

  function pass(seconds) {
    poll();
    page.now += seconds * 1000;
    const delay = page.state && getRetryDelay(page.state);
    if (page.now - idleSince >= delay) dispatch({ type: 'mended', isMended: (error) => error.isTemporary });
  }

  poll();
  return Object.assign(page, { poll, work, pass, press: (type) => page.state && dispatch({ type }) });
}

const command = (name, run) => ({
  check: () => true,
  run: (site, page) => void run(site, page),
  toString: () => name,
});
const given = (name, arbitrary, run) =>
  arbitrary.map((value) => command(`${name} ${value}`, (site, page) => run(value, site, page)));
const always = (name, run) => fc.constant(command(name, run));
const nature = fc.constantFrom('good', 'good', 'throws', 'crashes');

const commands = [
  given('publish', nature, (value, site) => site.publish(value)),
  given('publish and poll', nature, (value, site, page) => {
    site.publish(value);
    page.poll();
  }),
  given('canary', nature, (value, site) => site.canary(value)),
  always('roll back', (site) => site.rollBack()),
  // A page can know of such a rollback only if it sees both manifests.
  always('roll back by hand', (site, page) => {
    site.list(true);
    page.poll();
    site.rollBack(true);
    page.poll();
  }),
  given('list', fc.boolean(), (value, site) => site.list(value)),
  always('poll', (_, page) => page.poll()),
  given('poll a cache that is behind by', fc.integer({ min: 1, max: 4 }), (value, site, page) =>
    page.poll(site.manifests.at(-1 - value)),
  ),
  given('online', fc.boolean(), (value, _, page) => (page.isOnline = value)),
  given('hold', fc.boolean(), (value, _, page) => (page.isHeld = value)),
  given(
    'the user has work',
    fc.constantFrom(undefined, 'in state', 'in React'),
    (value, _, page) => (page.typed = value),
  ),
  given('seconds pass', fc.constantFrom(1, 30, 400, 4000), (value, _, page) => page.pass(value)),
  always('Retry', (_, page) => page.press('retried')),
  always('Update now', (_, page) => page.state && isOfferDue(page.state, page.now) && page.press('forced')),
  ...Array(5).fill(always('the job goes on', (_, page) => page.work())),
];

it('F-22 F-32 F-43 F-44 never trades a working release for a broken or withdrawn one, and ends at what the manifest names', () => {
  fc.assert(
    fc.property(fc.commands(commands, { maxCommands: 60, size: 'max' }), (history) => {
      const site = createSite();
      const page = createPage(site);
      fc.modelRun(() => ({ model: site, real: page }), history);

      Object.assign(page, { isOnline: true, isHeld: false, typed: undefined });
      for (let round = 0; round < 4; round++) {
        page.pass(400);
        for (let job = 0; job < 4; job++) page.work();
      }
      const manifest = site.manifests.at(-1);
      expect(page.state?.task.kind).toBe(manifest.isListed ? 'idle' : undefined);
      const best = manifest.isListed && toPlan(manifest).releases.find(({ nature }) => nature === 'good');
      if (best) expect(page.state.has).toEqual({ kind: 'working', release: best });
    }),
    { numRuns: 500 },
  );
});
