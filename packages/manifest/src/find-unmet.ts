export interface Dependent {
  readonly name: string;
  readonly dependsOn?: readonly string[];
}

/** For each module, those of its dependencies that can never run. */
export function findUnmet(modules: readonly Dependent[]): Map<string, Set<string>> {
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
  return unmet;
}
