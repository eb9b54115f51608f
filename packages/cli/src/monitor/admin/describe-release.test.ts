import { findCulprit } from './describe-release.ts';

it("HLT-7 an error's source is the release's own first line, or else the first that is known", () => {
  const own = { text: '', module: 'a', version: '2', source: 'src/view.tsx:12' };
  const others = [
    { ...own, source: undefined },
    { ...own, source: 'node_modules/zod/index.js:1', isLibrary: true },
    { ...own, module: 'b' },
    { ...own, version: '1' },
  ];
  expect(findCulprit([...others, own], 'a', '2')).toBe(own);
  expect(findCulprit(others, 'a', '2')).toBe(others[1]);
  expect(findCulprit([], 'a', '2')).toBeUndefined();
});
