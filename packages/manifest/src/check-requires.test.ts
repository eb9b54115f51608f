import fc from 'fast-check';
import semver from 'semver';
import { checkRequires } from './check-requires.ts';

it('agrees with semver, on its short cut and off it', async () => {
  const version = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2)).map((parts) => parts.join('.'));
  await fc.assert(
    fc.asyncProperty(version, fc.constantFrom('^', '^', '~', '>=', ''), version, async (have, sign, want) => {
      const unmet = await checkRequires({ react: sign + want }, { react: have });
      expect(unmet === undefined).toBe(semver.satisfies(have, sign + want));
    }),
    { numRuns: 500 },
  );
});

it('names both versions, or the package that is not shared', async () => {
  expect(await checkRequires({ react: '^18.0.0' }, { react: '19.1.0' })).toMatch(
    /react \^18\.0\.0.*19\.1\.0/,
  );
  expect(await checkRequires({ vue: '*' }, {})).toMatch(/vue.*does not share/);
});
