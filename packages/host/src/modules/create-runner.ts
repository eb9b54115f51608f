import { MullionError, type Logger } from '@mullion/infrastructure';
import type { Runtime } from '@mullion/infrastructure/hosting';
import { findBlocked } from '@mullion/manifest/internal';
import { ModuleError } from '../catalogs/module-error.ts';
import type { Candidate } from '../catalogs/plan.ts';
import type { Blamer } from '../health/create-blame.ts';
import type { VisitNotes } from '../health/note-visit.ts';
import type { Loader } from '../loader/create-loader.ts';
import type { Activation, Loaded } from './activation.ts';
import { findMissingService } from './create-provider-search.ts';
import type { Job, Registry } from './create-registry.ts';
import type { Stage } from './create-stager.ts';
import type { StandIns } from './create-stand-ins.tsx';

interface RunnerOptions {
  readonly runtime: Runtime;
  readonly registry: Registry;
  readonly loader: Loader;
  readonly standIns: StandIns;
  readonly stage: Stage;
  readonly visit: VisitNotes;
  readonly blame: Blamer;
  readonly logger: Logger;
}

/** The steps by which a release comes to run. `start` puts them together where nothing is there to replace. */
export function createRunner({
  runtime,
  registry,
  loader,
  standIns,
  stage,
  visit,
  blame,
  logger,
}: RunnerOptions) {
  async function loadDependencies(release: Candidate) {
    const { name, dependsOn = [] } = release;
    // The catalog's check covered the live releases. A canary or a fallback may depend on others.
    if (dependsOn.length > 0 && release.id !== registry.get(name)?.plan.releases.at(-1)?.id) {
      const graph = registry
        .list()
        .flatMap(({ plan }) => (plan.name === name ? release : (plan.releases[0] ?? [])));
      const problem = (await findBlocked(graph)).find(({ module }) => module === name);
      if (problem) throw new ModuleError(release, 'catalog', new MullionError(problem.code, problem.message));
    }
    const refuse = (other: string) => (cause: unknown) => {
      const message = `It needs '${other}', which could not be loaded.`;
      throw new ModuleError(release, 'load', new MullionError('DEPENDENCY_FAILED', message, { cause }));
    };
    await Promise.all(dependsOn.map((other) => registry.ensure(other).catch(refuse(other))));
  }

  /** Gets a release's code, and has its dependencies run. */
  async function prepare(release: Candidate, { signal, goal }: Job): Promise<Loaded> {
    const isRetry = goal.isRetry && release === goal.release;
    visit.admit?.(release, isRetry);
    const [remote] = await Promise.all([loader.load(release, signal, isRetry), loadDependencies(release)]);
    blame.noteRelease({ release, remote });
    return { release, remote };
  }

  /** Whether a module that it got a service from has been replaced since it was staged. */
  const isStale = ({ scope, stagedAt }: Activation) =>
    [...scope.owner.uses].some((name) => registry.wasReplacedSince(name, stagedAt));

  /**
   * Puts staged activations in force, in place of what their modules have: all of them, or none. Call it in a
   * batch, at whose end the old views go. The function that it returns takes the change back.
   */
  function apply(group: readonly Activation[], beforeApplying?: () => void) {
    const outgoing = group.flatMap(
      ({ release: { name } }) => registry.getRunning(name)?.scope ?? standIns.getScope(name) ?? [],
    );
    function undo() {
      for (const { scope } of group.toReversed()) scope.withdraw();
      for (const scope of outgoing) scope.guard('activate', scope.apply);
      runtime.batch.defer(() => outgoing.forEach((scope) => scope.confirm()));
    }

    for (const scope of outgoing.toReversed()) scope.withdraw();
    beforeApplying?.();
    for (const { scope, release } of group) {
      try {
        scope.apply();
      } catch (cause) {
        undo();
        throw new ModuleError(release, 'activate', cause, scope.owner.uses);
      }
    }
    return undo;
  }

  /** Makes the change final. The first of the group is the one that a job was started for, at `start`. */
  function install(group: readonly Activation[], start: number) {
    const newReleases = group.flatMap(({ release }) =>
      release.id === registry.getRunning(release.name)?.release.id ? [] : release,
    );
    const duration = performance.now() - start;
    const { name: module, version } = (group[0] as Activation).release;
    const mark = `mullion:${module}`;
    // The browser would keep every measure for good. jsdom has no timeline.
    if (performance.getEntriesByName?.(mark).length >= 20) performance.clearMeasures(mark);
    performance.measure?.(mark, { start, duration, detail: { module, version } });
    logger.log({
      level: 'info',
      module,
      version,
      phase: 'load',
      duration,
      message: `Module '${module}' is ready.`,
    });
    registry.install(group, duration);

    for (const { release, settings } of group)
      if (settings.update()) registry.dispatch(release.name, { type: 'outdated' });
    const isMended = (error: ModuleError) =>
      newReleases.some(({ name }) => name !== error.module && error.needs.includes(name)) ||
      (newReleases.length > 0 && Boolean(findMissingService(error.cause)?.isProvided()));
    for (const { plan, failures } of registry.list())
      if ([...failures.values()].some(({ error }) => isMended(error)))
        registry.dispatch(plan.name, { type: 'mended', isMended });
  }

  async function start(release: Candidate, job: Job) {
    const began = performance.now();
    const loaded = await prepare(release, job);
    for (;;) {
      const activation = await stage(loaded, job);
      try {
        job.signal.throwIfAborted();
        if (isStale(activation)) continue;
        runtime.batch.run(() => apply([activation]));
        return install([activation], began);
      } finally {
        if (!activation.scope.owner.isRunning) activation.scope.dispose();
      }
    }
  }

  return { prepare, stage, isStale, apply, install, start };
}
export type Runner = ReturnType<typeof createRunner>;
