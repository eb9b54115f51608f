import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/index.ts';
import { unpackSite } from './archive.ts';
import { readCommands, type Usage } from './read-commands.ts';
import { readRecorded, releases, releasesWithDepot } from './releases.ts';
import { runSteps, type Result, type Step } from './run-steps.ts';

/** Every field of a value with its type, such as `.modules[].name: string`. */
function listFields(value: unknown, path = ''): string[] {
  if (Array.isArray(value))
    return [`${path}: list`, ...value.flatMap((item) => listFields(item, `${path}[]`))];
  if (value === null) return [`${path}: null`];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return [
    `${path}: object`,
    ...Object.entries(value).flatMap(([key, item]) => listFields(item, `${path}.${key}`)),
  ];
}

const series = [
  ...releases.map((release) => ({ release, file: 'cli.json', archive: 'site' as const })),
  ...releasesWithDepot.map((release) => ({ release, file: 'depot.json', archive: 'depot' as const })),
];

for (const { release, file, archive } of series) {
  test(`each command's JSON has the fields and types of ${release.version}'s ${file}`, async ({
    tempDir,
  }) => {
    const { steps, results } = readRecorded<{ steps: Step[]; results: Result[] }>(release, file);
    unpackSite(release, tempDir, archive);
    rmSync(join(tempDir, 'site'), { recursive: true });

    const current = await runSteps(steps, tempDir);
    const outcomeOf = ({ command, ok, json }: Result) => ({ command, ok, formatVersion: json.formatVersion });
    expect(current.map(outcomeOf)).toEqual(results.map(outcomeOf));
    for (const [at, { command, json }] of results.entries()) {
      const fields = listFields(current[at]?.json);
      const lost = listFields(json).filter((field) => !fields.includes(field));
      expect.soft(lost, `'mullion ${command}' loses no field`).toEqual([]);
    }
  });
}

for (const release of releases) {
  test(`every command of ${release.version} has its arguments, its flags and their defaults`, async () => {
    const current = await readCommands();
    for (const [name, old] of Object.entries(readRecorded<Record<string, Usage>>(release, 'commands.json'))) {
      expect.soft(current[name], name).toMatchObject({ flags: old.flags });
      const now = current[name]?.arguments ?? [];
      expect.soft(now.slice(0, old.arguments.length), `the arguments of '${name}'`).toEqual(old.arguments);
      const demanded = now.slice(old.arguments.length).filter((argument) => argument.startsWith('<'));
      expect.soft(demanded, `'${name}' demands no new argument`).toEqual([]);
    }
  });
}
