import type { Vendor } from './read-vendor.ts';

const runtime = ['react', 'react-dom', 'zustand'];
const tools = [
  '@playwright/test',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
  '@types/jest',
  '@types/react',
  '@types/react-dom',
  'jest',
  'typescript',
];

/** The package.json of a new project. `mullion` is its key of that name, and `libraries` what it imports besides the usual. */
export function describeProject(
  name: string,
  mullion: object,
  libraries: string[],
  { packages, versions = {} }: Vendor,
): object {
  const imported = [...runtime, '@mullion/infrastructure', ...libraries];
  const others = [...Object.keys(packages).filter((name) => name !== '@mullion/calculator'), ...tools];
  // Versions are exact: a module requires the React that it was built with, so one that is newer than
  // the shell's would get its first release refused.
  const specify = (names: string[]) =>
    Object.fromEntries(
      names.sort().map((name) => [name, packages[name] ? `file:vendor/${packages[name]}` : versions[name]]),
    );
  return {
    name: name.toLowerCase().replaceAll('+', '-'),
    version: '1.0.0',
    private: true,
    type: 'module',
    mullion,
    scripts: {
      ...('shell' in mullion ? {} : { dev: 'mullion dev' }),
      test: 'jest',
      e2e: 'playwright test',
      check: 'tsc',
      build: 'mullion build',
    },
    // A first run compiles the host's lazy parts inside the test, which takes a busy machine a while.
    jest: {
      preset: '@mullion/testing',
      testTimeout: 30_000,
      testPathIgnorePatterns: ['/node_modules/', '<rootDir>/e2e/'],
    },
    dependencies: specify(imported),
    devDependencies: specify(others.filter((name) => !imported.includes(name))),
  };
}
