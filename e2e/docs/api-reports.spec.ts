import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApiPages, referenceFolder } from '../../scripts/api/create-api-pages.js';
import { createApiReports } from '../../scripts/api/create-api-reports.js';
import { listApiReports } from '../../scripts/api/list-api-reports.js';
import { expect, test } from '../support/index.ts';

test('each public entry point has an API report that is up to date', () => {
  const advice = 'If this change of the API is meant, run `npm run api` and commit the reports';
  const reports = createApiReports();
  expect(reports.size).toBeGreaterThan(0);
  expect(listApiReports().sort(), advice).toEqual([...reports.keys()].sort());
  for (const [file, text] of reports) {
    expect
      .soft(text, `${file} is stale. ${advice}`)
      .toBe(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  }
});

test('the API reference says what the types and their doc comments say', async () => {
  const advice = 'Run `npm run api` and commit docs/reference/api';
  const pages = await createApiPages();
  const files = readdirSync(referenceFolder).map((name) => join(referenceFolder, name));
  expect(files.sort(), advice).toEqual([...pages.keys()].sort());
  for (const [file, text] of pages) {
    expect
      .soft(text, `${file} is stale. ${advice}`)
      .toBe(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  }
});
