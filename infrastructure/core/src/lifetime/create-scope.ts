import { describeError } from '../errors/describe-error.ts';
import type { MullionError } from '../errors/mullion-error.ts';
import type { Phase } from '../errors/report.ts';
import type { Owner, Scope, StagedScope } from '../modules/hosted.ts';
import type { Dispose } from './dispose.ts';
import { isPromise } from './is-promise.ts';

type Staging = Pick<Scope, 'own' | 'whenLive' | 'isLive'>;

interface Registration {
  readonly effect: () => Dispose | void;
  undo?: Dispose | void;
}

export function createScope(owner: Owner): StagedScope {
  const registrations = new Set<Registration>();
  const heldBack: (() => void)[] = [];
  let applied = false;
  let live = false;

  const undo = (registration: Registration) => {
    const action = registration.undo;
    registration.undo = undefined;
    if (typeof action === 'function') scope.guard('dispose', action);
  };

  const scope = createLifetime(owner, {
    isLive: () => live,
    own(effect) {
      const registration: Registration = { effect, undo: applied ? effect() : undefined };
      registrations.add(registration);
      return () => {
        registrations.delete(registration);
        undo(registration);
      };
    },
    whenLive: (action) => void (live ? action() : heldBack.push(action)),
  });

  function withdraw() {
    applied = live = false;
    [...registrations].reverse().forEach(undo);
  }

  return {
    ...scope,
    withdraw,
    apply() {
      applied = true;
      try {
        for (const registration of [...registrations]) {
          if (registrations.has(registration)) registration.undo = registration.effect();
        }
      } catch (error) {
        withdraw();
        throw error;
      }
    },
    confirm() {
      live = true;
      for (const action of heldBack.splice(0)) scope.guard('activate', action);
    },
  };
}

function createLifetime(owner: Owner, staging: Staging): Scope {
  const disposers = new Set<Dispose>();
  const controller = new AbortController();
  let ended = false;

  function report(phase: Phase, cause: unknown) {
    const { name: module, version } = owner;
    const code = (cause as MullionError | undefined)?.code;
    owner.log({ level: 'error', module, version, phase, code, message: describeError(cause), cause });
  }

  function guard(phase: Phase, action: () => unknown) {
    try {
      const result = action();
      if (isPromise(result)) result.then(undefined, (error) => report(phase, error));
    } catch (error) {
      report(phase, error);
    }
  }

  function track(disposer: () => unknown): Dispose {
    const dispose = () => void (disposers.delete(dispose) && guard('dispose', disposer));
    disposers.add(dispose);
    // An activation that timed out may still be running, and what it starts now has no other end.
    if (ended) dispose();
    return dispose;
  }

  const scope: Scope = {
    owner,
    signal: controller.signal,
    report,
    guard,
    isLive: () => !ended && staging.isLive(),
    own: (effect) => (ended ? () => {} : track(staging.own(effect))),
    whenLive: (action) => void (ended || staging.whenLive(() => ended || action())),
    onDispose: track,
    child() {
      const child = createLifetime(owner, staging);
      child.onDispose(track(child.dispose));
      return child;
    },
    dispose() {
      if (ended) return;
      ended = true;
      controller.abort();
      for (const dispose of [...disposers].reverse()) dispose();
    },
  };
  return scope;
}
