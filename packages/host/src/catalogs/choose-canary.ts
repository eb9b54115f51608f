import type { Canary, ModuleEntry } from '@mullion/manifest';
import { getCanary } from '@mullion/manifest/internal';
import { readRecord, writeRecord } from './browser-record.ts';
import { getVisitor } from './get-visitor.ts';

/**
 * Gives the function that says which canary this browser is to run. `?mullion-canary=math,-keypad` asks for one module's
 * canary and for another's live release, while the tab lasts. It names modules, so it can run nothing that the manifest lacks.
 */
export function createCanaryChoice(): (entry: ModuleEntry) => Canary | undefined {
  const given = new URLSearchParams(location.search).get('mullion-canary');
  if (given !== null) writeRecord('canary', given, 'sessionStorage');
  const asked = (given ?? readRecord<string>('canary', 'sessionStorage'))?.split(',') ?? [];
  return (entry) =>
    asked.includes(entry.name)
      ? entry.canary
      : asked.includes(`-${entry.name}`)
        ? undefined
        : getCanary(entry, getVisitor);
}
