import { findUnmet, type Dependent } from './find-unmet.ts';
import type { Problem } from './manifest.ts';

const longestPath = 100;

/** Refuses each module that is in a cycle or lacks a dependency, and each that depends on such a one. */
export function checkDependencies(modules: readonly Dependent[]): (Problem & { module: string })[] {
  const unmet = findUnmet(modules);

  function explain(module: string) {
    const path = [module];
    const refuse = (code: string, reason: string) => ({
      level: 'error' as const,
      code,
      module,
      message: `Module '${module}' is refused, as ${reason}: ${path.join(' → ')}.`,
    });
    for (let name = module; path.length < longestPath;) {
      [name = ''] = unmet.get(name) ?? [];
      const isRepeat = path.includes(name);
      path.push(name);
      if (isRepeat) return refuse('DEPENDENCY_CYCLE', 'its dependencies form a cycle');
      if (!unmet.has(name))
        return refuse('DEPENDENCY_MISSING', `'${name}' is missing, refused or switched off`);
    }
    path.push('…');
    return refuse('DEPENDENCY_MISSING', 'a module that it needs is');
  }

  return [...unmet].flatMap(([name, needs]) => (needs.size > 0 ? explain(name) : []));
}
