import { MullionError, type Logger, type ModuleInfo } from '@mullion/infrastructure';
import { createEmitter, listNames } from '@mullion/infrastructure/hosting';
import type { ModuleError } from '../catalogs/module-error.ts';
import type { Plan } from '../catalogs/plan.ts';
import type { Activation } from './activation.ts';
import {
  createModuleState,
  getError,
  getRelease,
  getRetryDelay,
  step,
  type Goal,
  type ModuleEvent,
  type ModuleState,
} from './module-state.ts';

/** The work toward one goal, which ends when the goal changes. */
export interface Job {
  readonly name: string;
  readonly goal: Goal;
  readonly signal: AbortSignal;
}

interface RegistryOptions {
  readonly logger: Logger;
  /** Ends by installing the release or removing the module, or rejects with why it could not. */
  pursue(job: Job): Promise<void>;
}

interface Entry {
  state: ModuleState;
  /** Set while the state has a release. */
  running?: Activation;
  /** Ends the job, or the timer for the next one. */
  cancel?(): void;
  loadTime?: number;
}

/** Holds each module's state, and carries out what `step` decides: it starts and ends jobs and timers, and reports. */
export function createRegistry({ logger, pursue }: RegistryOptions) {
  const entries = new Map<string, Entry>();
  const changed = createEmitter<ModuleState>();
  /** When each module's running release last gave way. It outlasts the module, whose services others may still hold. */
  const replacedAt = new Map<string, number>();
  let clock = 0;

  function find(name: string) {
    const entry = entries.get(name);
    if (entry) return entry;
    throw new MullionError(
      'MODULE_NOT_FOUND',
      `There is no module '${name}'. The catalog has ${listNames(entries.keys())}.`,
    );
  }

  /** Changes a state, and leaves it to the caller to announce that. */
  function change(entry: Entry, event: ModuleEvent) {
    const before = entry.state;
    const state = (entry.state = step(before, event));
    const { goal } = state.task;
    const { name } = state.plan;
    const error = 'error' in event ? event.error : state.plan.refusal && getError(state);
    // Once for an outage, and not at every try that nobody asked for.
    const isKnown = [getError(before), ...[...before.failures.values()].map((failure) => failure.error)].some(
      (known) => known?.message === error?.message && known?.version === error?.version,
    );
    if (error && (!isKnown || before.task.goal?.isRetry)) report(error);

    if (goal === before.task.goal && (goal || getRetryDelay(before) === getRetryDelay(state))) return;
    entry.cancel?.();
    entry.cancel = goal ? start(name, goal) : scheduleRetry(name, getRetryDelay(state));
  }

  function report({ module, version, phase, code, message, cause }: ModuleError) {
    logger.log({ level: 'error', module, version, phase, code, message, cause });
  }

  function start(name: string, goal: Goal) {
    const controller = new AbortController();
    const { signal } = controller;
    // In a microtask, so that a long chain of dependencies doesn't overflow the stack.
    Promise.resolve()
      .then(() => (signal.aborted ? undefined : pursue({ name, goal, signal })))
      .catch((error: ModuleError) => signal.aborted || dispatch(name, { type: 'failed', error }));
    return () => controller.abort();
  }

  function scheduleRetry(name: string, delay: number | undefined) {
    if (delay === undefined) return;
    const timer = setTimeout(dispatch, delay, name, networkIsBack);
    return () => clearTimeout(timer);
  }

  function dispatch(name: string, event: ModuleEvent) {
    const entry = entries.get(name);
    if (!entry) return;
    change(entry, event);
    changed.emit(entry.state);
  }

  function takeOut(entry: Entry) {
    const { running } = entry;
    entry.running = undefined;
    if (running) replacedAt.set(running.release.name, ++clock);
    running?.scope.dispose();
  }

  /** Resolves once a condition on the states holds. */
  function until(isMet: () => unknown): Promise<void> {
    return new Promise((resolve) => {
      if (isMet()) return resolve();
      const stop = changed.subscribe(() => {
        if (!isMet()) return;
        stop();
        resolve();
      });
    });
  }

  /** Whether its job will end without the user's help. */
  function isBusy({ task }: ModuleState) {
    return task.kind === 'waiting'
      ? ['hold', 'gesture'].includes(task.obstacle.reason)
      : task.kind !== 'idle';
  }

  /** Waits for a module's job, and rejects if it does not run afterwards. */
  async function settle(name: string) {
    const entry = find(name);
    await until(() => !entries.has(name) || (entry.running ? !isBusy(entry.state) : !entry.state.task.goal));
    if (entry.running) return;
    throw (
      getError(entry.state) ??
      new MullionError('MODULE_UNLOADED', `Module '${name}' was unloaded as it loaded.`)
    );
  }

  const list = () => [...entries.values()].map(({ state }) => state);
  const listRunning = () => [...entries.values()].flatMap(({ running }) => running ?? []);

  /** A module and the running ones that depend on it, the latest first. */
  function listWithDependents(first: string): string[] {
    const names = new Set([first]);
    const running = listRunning();
    for (const name of names)
      for (const { release } of running) if (release.dependsOn?.includes(name)) names.add(release.name);
    return latestFirst([...names]);
  }

  function latestFirst(names: string[]) {
    const stagedAt = (name: string) => entries.get(name)?.running?.stagedAt ?? 0;
    return names.sort((a, b) => stagedAt(b) - stagedAt(a));
  }

  /** Stops modules, and then tells each what has happened to it. */
  function stop(
    names: readonly string[],
    event: (name: string) => ModuleEvent,
    leaving: readonly string[] = [],
  ) {
    const stopped = names.map(find);
    for (const entry of stopped) {
      takeOut(entry);
      change(entry, event(entry.state.plan.name));
    }
    for (const name of leaving) {
      find(name).cancel?.();
      entries.delete(name);
    }
    for (const { state } of stopped) changed.emit(state);
  }

  return {
    dispatch,
    until,
    settle,
    isBusy,
    list,
    listRunning,
    listWithDependents,
    subscribe: changed.subscribe,
    get: (name: string) => entries.get(name)?.state,
    /** Throws if the catalog has no such module. */
    require: (name: string) => find(name).state,
    getRunning: (name: string) => entries.get(name)?.running,
    /** What its user knows a module by: the title of its first view. */
    getTitle(name: string): string {
      const { state, running } = entries.get(name) ?? {};
      const added = [...(running?.scope.owner.sources ?? [])].map(
        // A view that is there from the start may have been retitled, as into the user's language.
        ({ definition, region, isRoute }) =>
          (!isRoute &&
            definition.title &&
            region.views().find((view) => view.source.definition === definition)) ||
          definition,
      );
      return [...added, ...(state?.plan.releases[0]?.views ?? [])].find(({ title }) => title)?.title ?? name;
    },
    tick: () => ++clock,
    wasReplacedSince: (name: string, time: number) => (replacedAt.get(name) ?? 0) > time,

    add(plan: Plan) {
      const state = createModuleState(plan);
      entries.set(plan.name, { state });
      changed.emit(state);
    },

    /** Loads a module unless it runs or has failed. Rejects if it does not run afterwards. */
    async ensure(name: string) {
      if (find(name).state.demand !== 'wanted') dispatch(name, { type: 'wanted' });
      if (!find(name).running) await settle(name);
    },

    /** Makes activations that have been applied the running ones, in place of any before. */
    install(group: readonly Activation[], loadTime: number) {
      const installed = group.map((activation) => {
        const entry = find(activation.release.name);
        takeOut(entry);
        entry.running = activation;
        if (activation === group[0]) entry.loadTime = loadTime;
        activation.scope.owner.peers = [];
        change(entry, { type: 'started', release: activation.release });
        return entry;
      });
      for (const { scope } of group) scope.confirm();
      for (const { scope } of group) scope.owner.isRunning = true;
      for (const { state } of installed) changed.emit(state);
    },

    unload: (name: string) => stop(listWithDependents(name), () => ({ type: 'unloaded' })),
    /** Takes a module out of the page. Its dependents then fail, and say why. */
    remove: (name: string) =>
      stop(listWithDependents(name), (other) => ({ type: other === name ? 'unloaded' : 'stopped' }), [name]),
    dispose() {
      const all = latestFirst([...entries.keys()]);
      stop(all, () => ({ type: 'unloaded' }), all);
    },

    describe(state: ModuleState): ModuleInfo {
      const { plan, task } = state;
      const { running, loadTime } = entries.get(plan.name) ?? {};
      const release = getRelease(state) ?? plan.releases[0];
      const error = getError(state);
      return {
        name: plan.name,
        state: running ? 'ready' : task.goal?.release ? 'loading' : error ? 'failed' : 'unloaded',
        load: plan.load,
        version: release?.version,
        url: running?.remote.url,
        dependsOn: release?.dependsOn ?? [],
        loadTime,
        error,
        ...(task.kind === 'waiting' && {
          waiting: { version: task.goal.release?.version, ...task.obstacle },
        }),
      };
    },
  };
}
export type Registry = ReturnType<typeof createRegistry>;

export const networkIsBack: ModuleEvent = { type: 'mended', isMended: (error) => error.isTemporary };
