import type { Problem } from './manifest.ts';

interface Dependent {
  readonly name: string;
  readonly dependsOn?: readonly string[];
}

const longestPath = 100;

/** Refuses each module that is in a cycle or lacks a dependency, and each that depends on such a one. */
export function checkDependencies(modules: readonly Dependent[]): (Problem & { module: string })[] {
  const unmet = new Map(modules.map(({ name, dependsOn }) => [name, new Set(dependsOn)]));
  const dependents = new Map<string, string[]>(modules.map(({ name }) => [name, []]));
  for (const [name, needs] of unmet) for (const need of needs) dependents.get(need)?.push(name);

  // The list grows as it is walked. Recursion would overflow the stack on a long chain.
  const loadable = [...unmet].flatMap(([name, needs]) => (needs.size === 0 ? name : []));
  for (const name of loadable) {
    for (const dependent of dependents.get(name) ?? []) {
      const needs = unmet.get(dependent);
      if (needs?.delete(name) && needs.size === 0) loadable.push(dependent);
    }
  }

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
