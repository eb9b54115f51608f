import { MullionError, type Phase } from '@mullion/infrastructure';
import { adoptSheet, type Owner } from '@mullion/infrastructure/hosting';
import type { Candidate } from '../catalogs/plan.ts';
import type { Remote } from '../loader/remote.ts';
import { ModuleError } from './module-error.ts';
import type { Activation, Lifecycle, Slot } from './slot.ts';
import { within } from './within.ts';

interface Staging {
  readonly slot: Slot;
  readonly release: Candidate;
  readonly remote: Remote;
  /** Activations that will be committed with this one. */
  readonly peers: readonly Activation[];
  readonly timeout: number;
  readonly signal: AbortSignal;
}

/** Runs `register` and `activate` in a staged scope. If that fails, nothing of it remains. */
export async function stageRelease(lifecycle: Lifecycle, staging: Staging): Promise<Activation> {
  const { slot, release, remote, timeout, signal } = staging;
  const { name, version, settings } = release;
  const owner: Owner = {
    name,
    version,
    settings,
    get rank() {
      return slot.plan.rank;
    },
    uses: new Set(),
    peers: staging.peers.map(({ scope }) => scope.owner),
    log: lifecycle.logger.log,
    crashed: (error) => lifecycle.crashed(activation, error),
    retry: () => lifecycle.retry(name),
  };
  const { scope, context } = lifecycle.runtime.stage(owner);
  const activation: Activation = { slot, release, remote, scope, stagedAt: lifecycle.tick() };
  const { definition, sheet } = remote;
  if (sheet) scope.own(() => adoptSheet(lifecycle.element, sheet));

  let phase: Phase = 'register';
  async function run() {
    await definition.register?.(context);
    scope.signal.throwIfAborted();
    phase = 'activate';
    await definition.activate?.(context);
  }
  const late = () => new MullionError('ACTIVATION_TIMED_OUT', `Its '${phase}' step did not finish in time.`);

  try {
    await within(timeout, run(), late, signal);
    return activation;
  } catch (cause) {
    scope.dispose();
    // It asked for a service whose provider is known but not loaded. As nothing remains, it can start over.
    const service = (cause as { service?: string } | undefined)?.service;
    const providers = service === undefined ? [] : lifecycle.findProviders(service, name);
    const loading = Promise.any(providers.map(({ plan }) => lifecycle.ensure(plan.name)));
    await within(timeout, loading, late, signal).catch(() => {
      throw new ModuleError(release, phase, cause);
    });
    return stageRelease(lifecycle, staging);
  }
}
