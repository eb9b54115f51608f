import type { Build } from './page/builds.ts';
import { createRetirer } from './retire-loads.ts';

it("retires all but a module's last three loads, once each, and none while it runs", () => {
  const note = createRetirer();
  const retired: string[] = [];
  function load(module: string, version: number, users = 0) {
    const build = { users } as Build;
    note(module, { build, retire: () => retired.push(module + version) });
    return build;
  }
  load('other', 1);
  const running = load('a', 1, 1);
  for (const version of [2, 3, 4]) load('a', version);
  expect(retired).toEqual([]);
  load('a', 5);
  expect(retired).toEqual(['a2']);
  running.users = 0;
  load('a', 6);
  expect(retired).toEqual(['a2', 'a1', 'a3']);
});
