import { join, relative, sep } from 'node:path';
import { listFiles } from '../workspace/list-files.js';
import { root } from '../workspace/root.js';

/** What `npm test` runs in a browser: whole areas, or single specs. None may need a program besides Chromium. */
const mainJourneys = [
  'calculator/',
  'faults/loading.spec.ts',
  'faults/running.spec.ts',
  'faults/upgrading.spec.ts',
  'release/canary.spec.ts',
  'release/verification.spec.ts',
  'work/swapping.spec.ts',
  'docs/api-reports.spec.ts',
  'docs/error-codes.spec.ts',
  'docs/pages.spec.ts',
  'promises/api/',
];

const e2e = join(root, 'e2e');

/** Every spec, by its path in e2e/. */
const listSpecs = () =>
  listFiles(e2e)
    .filter((file) => file.endsWith('.spec.ts'))
    .map((file) => relative(e2e, file).replaceAll(sep, '/'));

/** The folders of e2e/ that hold specs. Each is a Playwright project. */
export function listAreas() {
  const specs = listSpecs();
  const loose = specs.find((spec) => !spec.includes('/'));
  if (loose) throw new Error(`e2e/${loose} belongs to no area. Move it into one of the folders of e2e/.`);
  return [...new Set(specs.map((spec) => spec.slice(0, spec.indexOf('/'))))];
}

/** Gives every spec to either `npm test` or the rest, as a path from the repository's root. */
export function splitSpecs(specs = listSpecs(), journeys = mainJourneys) {
  const stale = journeys.find((journey) => !specs.some((spec) => spec.startsWith(journey)));
  if (stale) throw new Error(`scripts/checks/specs.js names e2e/${stale}, and there is no such spec.`);
  const isMain = (/** @type {string} */ spec) => journeys.some((journey) => spec.startsWith(journey));
  const fromRoot = (/** @type {string} */ spec) => `e2e/${spec}`;
  return {
    main: specs.filter(isMain).map(fromRoot),
    rest: specs.filter((spec) => !isMain(spec)).map(fromRoot),
  };
}
