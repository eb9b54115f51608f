import fc from 'fast-check';
import { layOutGraph } from './lay-out-graph.ts';

const catalog = (needs) =>
  Object.entries(needs).map(([name, dependsOn]) => ({ name, state: 'ready', dependsOn }));

it('marks the edges of a cycle and a missing module, and can focus on one module', () => {
  const modules = catalog({ a: ['b'], b: ['a', 'gone'], c: ['a'], alone: [] });
  const { nodes, edges } = layOutGraph(modules, 3);
  expect(
    edges
      .filter(({ cyclic }) => cyclic)
      .map(({ from }) => from.name)
      .sort(),
  ).toEqual(['a', 'b']);
  expect(nodes.find(({ name }) => name === 'gone').state).toBe('missing');
  expect(
    layOutGraph(modules, 3, 'b')
      .nodes.map(({ name }) => name)
      .sort(),
  ).toEqual(['a', 'b', 'c', 'gone']);
});

it('gives each of up to 300 modules a place of its own, to the right of what it needs', () => {
  const lists = fc.array(fc.array(fc.nat(300).map(String), { maxLength: 3 }), {
    maxLength: 300,
    size: 'max',
  });
  fc.assert(
    fc.property(lists, (needs) => {
      const { nodes, edges } = layOutGraph(catalog(needs), 4);
      const names = new Set([...Object.keys(needs), ...needs.flat()]);
      expect(new Set(nodes.map(({ column, row }) => `${column} ${row}`)).size).toBe(names.size);
      expect(edges.filter(({ from, to, cyclic }) => !cyclic && from.column <= to.column)).toEqual([]);
    }),
    { seed: 1, numRuns: 20 },
  );
});
