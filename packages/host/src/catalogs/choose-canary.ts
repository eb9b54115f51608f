import type { Canary, ModuleEntry } from '@mullion/manifest';
import { getCanary } from '@mullion/manifest/internal';
import { readRecord, writeRecord } from './browser-record.ts';
import { getVisitor } from './get-visitor.ts';

/**
 * `?mullion-canary=math,-keypad` asks for one module's canary and for another's live release, while the tab lasts.
 * It names modules, so it can run nothing that the manifest lacks.
 */
export function listAskedCanaries(): string[] {
  const given = new URLSearchParams(location.search).get('mullion-canary');
  if (given !== null) writeRecord('canary', given, 'sessionStorage');
  return (given ?? readRecord<string>('canary', 'sessionStorage'))?.split(',') ?? [];
}

/** Gives the function that says which canary this browser is to run. */
export function createCanaryChoice(): (entry: ModuleEntry) => Canary | undefined {
  const asked = listAskedCanaries();
  return (entry) =>
    asked.includes(entry.name)
      ? entry.canary
      : asked.includes(`-${entry.name}`)
        ? undefined
        : getCanary(entry, getVisitor);
}
