import type { ExposedRemote } from './remote-adapter.ts';

/** The default export, or else the only export of this kind. */
export function findExport<T>(
  { exports }: ExposedRemote,
  isOfKind: (value: unknown) => unknown,
): T | undefined {
  const found = [exports.default].filter(isOfKind);
  if (found.length === 0) found.push(...[...new Set([exports, ...Object.values(exports)])].filter(isOfKind));
  return found.length === 1 ? (found[0] as T) : undefined;
}
