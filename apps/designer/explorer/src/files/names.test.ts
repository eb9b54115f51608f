import fc from 'fast-check';
import { findFreeName, findNameProblem, tidyName } from './names.ts';

const home = { id: '1', kind: 'screen', name: 'Home' };

it.each([
  ['screen', '  ', 'Enter a name'],
  ['screen', 'a/b', 'cannot contain'],
  ['screen', '.hidden', 'dot'],
  ['screen', 'nul', 'reserved'],
  ['screen', ' HOME.xml ', '“Home” already exists'],
  ['screen', 'x'.repeat(101), 'at most 100'],
  ['folder', 'Other.xml', 'cannot end in .xml'],
  ['folder', 'project.mullion', 'reserved'],
  ['image', 'logo', 'must end in'],
])('explains why a %s cannot be named "%s"', (kind, typed, problem) => {
  expect(findNameProblem({ id: '2', kind, name: tidyName(kind, typed) }, [home])).toContain(problem);
});

it('lets a file change its own case, and another folder use its name', () => {
  expect(findNameProblem({ ...home, name: 'HOME' }, [home])).toBeUndefined();
  expect(findNameProblem({ ...home, id: '2', folderId: 'forms' }, [home])).toBeUndefined();
});

it('finds a legal, free name for any file', () => {
  const unit = fc.constantFrom(
    'con',
    '.',
    ' ',
    '/',
    'a',
    '.xml',
    '.PNG',
    '\0',
    '😀',
    '__MACOSX',
    'x'.repeat(89),
  );
  fc.assert(
    fc.property(fc.constantFrom('screen', 'image'), fc.string({ unit }), (kind, name) => {
      const first = { id: '1', kind, name: findFreeName({ id: '1', kind, name }, []) };
      const second = { id: '2', kind, name: findFreeName({ id: '2', kind, name }, [first]) };
      expect(findNameProblem(second, [first])).toBeUndefined();
    }),
  );
  const logo = { id: '1', kind: 'image', name: 'logo.png' };
  expect(findFreeName({ ...logo, id: '2' }, [logo])).toBe('logo 2.png');
});
