import type { ModuleInfo } from '@mullion/infrastructure';

type Module = Pick<ModuleInfo, 'name' | 'state' | 'dependsOn'>;

export interface GraphNode {
  readonly name: string;
  readonly state: ModuleInfo['state'] | 'missing';
  readonly dependsOn: readonly string[];
  readonly column: number;
  readonly row: number;
}

export interface GraphEdge {
  readonly from: GraphNode;
  readonly to: GraphNode;
  readonly cyclic: boolean;
}

/**
 * Puts each module to the right of all that it needs, cycles aside. Modules without any edge go into a
 * grid below, `gridColumns` wide. With `focus`, only that module, its dependencies and dependents remain.
 */
export function layOutGraph(modules: readonly Module[], gridColumns: number, focus?: string) {
  const byName = new Map(modules.map((module) => [module.name, module]));
  const needs = (name: string) => [...new Set(byName.get(name)?.dependsOn)];
  const all = [...new Set(modules.flatMap(({ name, dependsOn }) => [name, ...dependsOn]))];
  const reach = new Map(all.map((name) => [name, findReachable(name, needs)]));
  const reaches = (from: string, to: string) => reach.get(from)?.has(to) ?? false;
  const names = focus ? all.filter((name) => reaches(name, focus) || reaches(focus, name)) : all;
  const shown = new Set(names);

  const nodes = new Map<string, GraphNode>();
  const put = (name: string, column: number, row: number) =>
    nodes.set(name, {
      name,
      column,
      row,
      state: byName.get(name)?.state ?? 'missing',
      dependsOn: needs(name),
    });
  const nextRows: number[] = [];
  const visited = new Set<string>();
  function place(name: string) {
    if (visited.has(name) || !shown.has(name)) return;
    visited.add(name);
    needs(name).forEach(place);
    const placed = needs(name).flatMap((other) => nodes.get(other) ?? []);
    const column = Math.max(-1, ...placed.map((node) => node.column)) + 1;
    const row = Math.max(nextRows[column] ?? 0, placed[0]?.row ?? 0);
    nextRows[column] = row + 1;
    put(name, column, row);
  }
  const linked = new Set(names.flatMap((name) => needs(name).flatMap((other) => [name, other])));
  linked.forEach(place);
  const top = Math.max(0, ...nextRows);
  names
    .filter((name) => !linked.has(name))
    .forEach((name, index) => put(name, index % gridColumns, top + Math.floor(index / gridColumns)));

  const edges = [...nodes.values()].flatMap((from) =>
    from.dependsOn.flatMap((name): GraphEdge[] => {
      const to = nodes.get(name);
      return to ? [{ from, to, cyclic: reaches(name, from.name) }] : [];
    }),
  );
  return { nodes: [...nodes.values()], edges };
}

function findReachable(start: string, next: (name: string) => string[]): Set<string> {
  const found = new Set([start]);
  for (const name of found) for (const other of next(name)) found.add(other);
  return found;
}
