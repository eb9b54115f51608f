import type { TraceMap } from '@jridgewell/trace-mapping';
import { readReleaseFile } from '../site/releases/source-maps.ts';
import type { Storage } from '../storage/storage.ts';
import { parseSourceMap } from './source-map.ts';

const largestMap = 32 * 2 ** 20;
const [keptMaps, keptBytes] = [16, 16 * 2 ** 20];

/** Gives the map of a script in the site, and keeps the latest few. One that is missing is asked for again. */
export function createMapCache(storage: Storage): (script: string) => Promise<TraceMap | undefined> {
  const kept = new Map<string, { map?: TraceMap; size: number }>();
  const pending = new Map<string, Promise<TraceMap | undefined>>();

  async function load(script: string) {
    const stored = await readReleaseFile(storage, `${script}.map`, largestMap).catch(() => undefined);
    if (!stored) return;
    const map = parseSourceMap(stored.bytes);
    let size = stored.bytes.length;
    const newestFirst = [...kept].reverse();
    newestFirst.forEach(([path, other], at) => {
      if ((size += other.size) > keptBytes || at + 1 >= keptMaps) kept.delete(path);
    });
    kept.set(script, { map, size: stored.bytes.length });
    return map;
  }

  return async (script) => {
    const known = kept.get(script);
    if (known) {
      kept.delete(script);
      kept.set(script, known);
      return known.map;
    }
    const loading = pending.get(script) ?? load(script).finally(() => pending.delete(script));
    pending.set(script, loading);
    return loading;
  };
}
