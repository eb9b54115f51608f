import { MullionError, type ModuleInfo, type Modules } from '@mullion/infrastructure';
import { createEmitter, createRuntime, listNames, type Startup } from '@mullion/infrastructure/hosting';
import type { Plan } from '../catalogs/plan.ts';
import { createNotifier } from '../notices/create-notifier.tsx';
import { describeSlot } from './describe-slot.ts';
import { listCandidates } from './list-candidates.ts';
import { ModuleError } from './module-error.ts';
import { recordFailure, runBestRelease } from './run-best-release.ts';
import { showStandIn } from './show-stand-in.tsx';
import type { Activation, Lifecycle, Slot } from './slot.ts';

interface Options extends Pick<Lifecycle, 'element' | 'logger' | 'timeout'> {
  readonly site: string;
  readonly startup: Startup;
  /** Reads the catalogs again. */
  refresh(): Promise<unknown>;
}

/** Brings each module that is wanted to the best release that will run. */
export function createModuleManager(options: Options) {
  const slots = new Map<string, Slot>();
  const changed = createEmitter<ModuleInfo>();
  const watchers = new WeakMap<Slot, ReturnType<typeof createEmitter<void>>>();
  const failed = new Set<Slot>();
  let clock = 0;

  function find(name: string) {
    const slot = slots.get(name);
    if (slot) return slot;
    throw new MullionError(
      'MODULE_NOT_FOUND',
      `There is no module '${name}'. The catalog has ${listNames(slots.keys())}.`,
    );
  }

  function announce(slot: Slot) {
    if (slot.error) failed.add(slot);
    else failed.delete(slot);
    showStandIn(lifecycle, slot);
    watchers.get(slot)?.emit();
    changed.emit(describeSlot(slot));
  }

  /** Starts an attempt in place of any that is under way. */
  function advance(slot: Slot, afresh = false) {
    const { plan, running } = slot;
    // Started afresh, a release that works comes before any older one.
    const previous = running?.crash ? slot.previous : running?.release;
    const candidates = listCandidates(afresh && running ? { ...slot, running: undefined, previous } : slot);
    const wasLoading = slot.attempt !== undefined;
    cancel(slot);
    if (plan.refusal && slot.error?.reason !== plan.refusal.message) {
      recordFailure(lifecycle, slot, (slot.error = new ModuleError(plan, 'catalog', plan.refusal)));
      return announce(slot);
    }
    if (candidates.length === 0) return wasLoading && announce(slot);

    const controller = new AbortController();
    const { signal } = controller;
    // In a microtask, so that a long chain of dependencies doesn't overflow the stack.
    const done = Promise.resolve().then(async () => {
      const before = slot.running;
      const failure = await runBestRelease(lifecycle, slot, candidates, { signal, afresh });
      if (signal.aborted) return;
      slot.attempt = undefined;
      slot.error = failure ?? (slot.running?.release === plan.releases[0] ? undefined : slot.error);
      announce(slot);
      if (slot.running && slot.running !== before) resumeDependents(plan.name);
    });
    slot.attempt = { controller, done };
    announce(slot);
  }

  function cancel(slot: Slot) {
    slot.attempt?.controller.abort();
    slot.attempt = undefined;
  }

  async function outcome(slot: Slot) {
    while (slot.attempt) await slot.attempt.done;
    if (slot.running) return;
    throw (
      slot.error ??
      new MullionError('MODULE_UNLOADED', `Module '${slot.plan.name}' was unloaded as it loaded.`)
    );
  }

  function resumeDependents(name: string) {
    for (const slot of failed) {
      // Its release failed alone, and has now come in together with its provider's.
      if (
        slot.running &&
        !slot.running.crash &&
        !slot.plan.refusal &&
        slot.running.release === slot.plan.releases[0]
      ) {
        slot.error = undefined;
        announce(slot);
      }
      const { code } = slot.error ?? {};
      const needsIt =
        code === 'DEPENDENCY_FAILED' && slot.plan.releases.some(({ dependsOn }) => dependsOn?.includes(name));
      const service = (slot.error?.cause as { service?: string } | undefined)?.service;
      const canHaveIt =
        service !== undefined &&
        runtime.provisions().some(({ id, module }) => id === service && module === name);
      if (slot.attempt || !(needsIt || canHaveIt)) continue;
      slot.broken.clear();
      advance(slot);
    }
  }

  async function ensure(name: string) {
    const slot = find(name);
    slot.wanted = true;
    if (slot.running) return;
    if (!slot.attempt) advance(slot);
    return outcome(slot);
  }

  /** Forgets what has failed, in the module and in the dependencies that it waits for. */
  function restart(first: Slot) {
    const chain = new Set([first]);
    for (const slot of chain) {
      for (const name of slot.plan.releases[0]?.dependsOn ?? []) {
        const dependency = slots.get(name);
        if (dependency && !dependency.running && !dependency.attempt && dependency.error)
          chain.add(dependency);
      }
      slot.wanted = true;
      slot.broken.clear();
      advance(slot, true);
    }
    return outcome(first);
  }

  async function retry(name: string) {
    // The cause may have been mended by a new release.
    await options.refresh();
    return restart(find(name));
  }

  /** Stops a module, and before it those that depend on it. */
  function stop(first: Slot) {
    const all = new Set([first]);
    for (const { plan } of all) {
      for (const other of slots.values())
        if (other.running?.release.dependsOn?.includes(plan.name)) all.add(other);
    }
    const stopped = [...all].sort((a, b) => (b.running?.stagedAt ?? 0) - (a.running?.stagedAt ?? 0));
    stopped.forEach(drop);
    return stopped;
  }

  function drop(slot: Slot) {
    cancel(slot);
    if (slot.running) slot.replacedAt = ++clock;
    slot.running?.scope.dispose();
    slot.running = slot.previous = slot.error = undefined;
    slot.broken.clear();
  }

  function crashed(activation: Activation, cause: unknown) {
    const { slot, release } = activation;
    const error = (activation.crash = new ModuleError(release, 'render', cause));
    // A release on trial is not running yet, and the commit takes it back.
    if (slot.running !== activation) return;
    recordFailure(lifecycle, slot, (slot.error = error), release);
    advance(slot);
    if (slot.attempt) return outcome(slot);
    announce(slot);
  }

  const findProviders = (id: string, asker: string) =>
    [...slots.values()].filter(
      ({ plan, running, wanted }) =>
        !running && wanted !== false && plan.name !== asker && plan.releases[0]?.provides?.includes(id),
    );

  const modules: Modules = {
    list: () => [...slots.values()].sort((a, b) => a.plan.rank - b.plan.rank).map(describeSlot),
    get: (name) => (slots.has(name) ? describeSlot(find(name)) : undefined),
    subscribe: changed.subscribe,
    retry,
    async load(name) {
      const slot = find(name);
      return slot.error && !slot.running && !slot.attempt ? restart(slot) : ensure(name);
    },
    async unload(name) {
      runtime.batch.run(() => {
        for (const slot of stop(find(name))) {
          slot.wanted = false;
          announce(slot);
        }
      });
    },
  };

  const runtime = createRuntime({
    site: options.site,
    startup: options.startup,
    modules,
    notify: createNotifier(),
    loadProviders: (id, asker) =>
      Promise.allSettled(findProviders(id, asker).map(({ plan }) => ensure(plan.name))),
  });

  const lifecycle: Lifecycle = {
    ...options,
    runtime,
    slots,
    ensure,
    retry,
    crashed,
    findProviders,
    tick: () => ++clock,
    onChange(slot, listener) {
      const emitter = watchers.get(slot) ?? createEmitter();
      watchers.set(slot, emitter);
      return emitter.subscribe(listener);
    },
  };

  return {
    lifecycle,
    modules,
    advance,
    add(plan: Plan) {
      // It may have been here before, and others may still hold that release's services.
      const slot: Slot = { plan, replacedAt: clock, broken: new Map() };
      slots.set(plan.name, slot);
      announce(slot);
    },
    /** Takes a module out of the page. Its dependents then fail, and say why. */
    remove(slot: Slot) {
      runtime.batch.run(() => {
        const stopped = stop(slot);
        slot.wanted = false;
        slots.delete(slot.plan.name);
        for (const other of stopped) {
          announce(other);
          if (other !== slot) advance(other);
        }
      });
    },
    dispose() {
      const newestFirst = [...slots.values()].sort(
        (a, b) => (b.running?.stagedAt ?? 0) - (a.running?.stagedAt ?? 0),
      );
      slots.clear();
      runtime.batch.run(() => {
        for (const slot of newestFirst) {
          drop(slot);
          slot.standIn?.scope.dispose();
        }
      });
    },
  };
}
export type ModuleManager = ReturnType<typeof createModuleManager>;
