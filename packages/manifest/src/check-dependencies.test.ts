import fc from 'fast-check';
import { checkDependencies } from './check-dependencies.ts';

it('refuses exactly the modules that no order of loading can satisfy', () => {
  const names = [...'abcdefg'];
  const graph = fc.array(fc.subarray([...names, 'gone'], { maxLength: 2 }), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(graph, (needs) => {
      const modules = names.map((name, index) => ({ name, dependsOn: needs[index] }));
      const canLoad = (name, path = []) =>
        names.includes(name) &&
        !path.includes(name) &&
        needs[names.indexOf(name)].every((need) => canLoad(need, [...path, name]));
      expect(checkDependencies(modules).map(({ module }) => module)).toEqual(
        names.filter((name) => !canLoad(name)),
      );
    }),
  );
});

it('copes with a chain as long as a manifest may be', () => {
  const chain = Array.from({ length: 5000 }, (_, index) => ({
    name: `m${index}`,
    dependsOn: [`m${index + 1}`],
  }));
  expect(checkDependencies([...chain, { name: 'm5000' }])).toEqual([]);
  expect(checkDependencies(chain)).toHaveLength(5000);
});
