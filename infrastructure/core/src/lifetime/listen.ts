import type { Phase } from '../errors/report.ts';
import type { Scope } from '../modules/hosted.ts';
import type { Dispose } from './dispose.ts';

type Subscribe<T> = (listener: (value: T) => unknown) => Dispose;

/** Makes a `subscribe` whose listeners belong to a scope, which answers for their errors. */
export function listen<T>(scope: Scope, phase: Phase, subscribe: Subscribe<T>): Subscribe<T> {
  return (listener) => scope.own(() => subscribe((value) => scope.guard(phase, () => listener(value))));
}
