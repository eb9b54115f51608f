import type { Canary, ModuleEntry } from './manifest.ts';

/**
 * The entry's canary, if this visitor is on its side. Each visitor has one fixed place from 0 to 100 for
 * each module and seed, so raising the percentage only adds visitors, and no visitor is in every canary.
 */
export function getCanary(
  { name, canary }: ModuleEntry,
  getVisitor: () => string | undefined,
): Canary | undefined {
  if (!canary || canary.percent >= 100) return canary;
  const visitor = getVisitor();
  if (visitor === undefined) return;

  // FNV-1a, with a shift that carries the high bits back down.
  let hash = 0x811c9dc5;
  for (const letter of `${canary.seed ?? name}:${visitor}:${name}`) {
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
    hash ^= hash >>> 13;
  }
  return ((hash >>> 0) % 10000) / 100 < canary.percent ? canary : undefined;
}
