import { AnyMap, decodedMappings, traceSegment, type TraceMap } from '@jridgewell/trace-mapping';
import type { Place } from './parse-frame.ts';

export interface Origin {
  readonly source: string;
  readonly code?: string;
  readonly isLibrary: boolean;
  /** Whether a piece of the source begins at that very column, as it does at the places in a stack. */
  readonly isExact: boolean;
}

const longestCode = 200;

/** Gives nothing for a damaged map. */
export function parseSourceMap(bytes: Buffer): TraceMap | undefined {
  try {
    const map = new AnyMap(String(bytes));
    decodedMappings(map);
    return map;
  } catch {
    return undefined;
  }
}

/** A source's path in its project, without what a bundler puts before it. */
function describeSource(name: string) {
  const path = name.replace(/^(mullion|webpack):\/\/(@[^/]+\/)?[^/]*\//, '').replace(/^(\.\.?\/)+|\?.*/g, '');
  // Mullion's build names a package's file by that package, wherever it was installed.
  const isLibrary = name.startsWith('mullion:')
    ? !/^mullion:\/\/[^/]*\/(src|\.\.)\//.test(name)
    : /(^|\/)node_modules\/|^\(?webpack\)?\/|^\0|^virtual:/.test(path);
  return { path, isLibrary };
}

export function findOrigin(map: TraceMap, { line, column }: Place): Origin | undefined {
  // Without a column, a line tells only if all of it comes from one line of source.
  const all = column === undefined ? (decodedMappings(map)[line - 1] ?? []) : [];
  const segment =
    column === undefined
      ? all[0]
      : line > 0 && column > 0
        ? traceSegment(map, line - 1, column - 1)
        : undefined;
  if (!segment || segment.length === 1) return;
  const [start, index, row] = segment;
  const name: unknown = map.sources[index];
  if (typeof name !== 'string' || all.some((other) => other[1] !== index || other[2] !== row)) return;

  const { path, isLibrary } = describeSource(name);
  const content: unknown = map.sourcesContent?.[index];
  const code = typeof content === 'string' ? content.split(/\r\n?|\n/, row + 1)[row] : undefined;
  return {
    source: `${path}:${row + 1}`,
    code: code?.trim().slice(0, longestCode),
    isLibrary,
    isExact: start + 1 === column,
  };
}
