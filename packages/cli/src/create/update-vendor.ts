import { applyEdits, modify } from 'jsonc-parser';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import { readJson } from '../project/read-json.ts';
import { renameOver } from '../storage/rename-over.ts';
import type { Source } from './read-source.ts';

type Lists = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

/** Puts packages into a project's vendor/ and package.json, and returns the names of those that changed. */
export async function updateVendor(folder: string, getSources: () => readonly Source[]): Promise<string[]> {
  const file = join(folder, 'package.json');
  const project = readProjectPackage(file);
  const sources = getSources();
  const packages = new Map(sources.flatMap((source) => Object.entries(source.packages)));
  const listed = { ...project.lists.dependencies, ...project.lists.devDependencies };

  const missing = sources
    .flatMap(({ needs = [] }) => needs)
    .find((name) => !packages.has(name) && !listed[name]);
  if (missing) {
    throw new CliError(
      'MISSING_PACKAGE',
      `${missing} is needed too, and npm would ask a registry for it. Name its tarball or folder as well.`,
    );
  }

  // Mullion itself comes with the calculator's contracts, of which most projects know nothing.
  const isWanted = (name: string) =>
    name !== '@mullion/calculator' ||
    name in listed ||
    sources.some(
      ({ packages, needs }) => needs?.includes(name) || (packages[name] && !packages['@mullion/cli']),
    );
  const changed = [...packages].filter(
    ([name, tarball]) => isWanted(name) && listed[name] !== `file:vendor/${tarball}`,
  );
  const indent = /^[ \t]+/m.exec(project.text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
  const text = changed.reduce((text, [name, tarball]) => {
    const list = project.lists.devDependencies?.[name] ? 'devDependencies' : 'dependencies';
    return applyEdits(text, modify(text, [list, name], `file:vendor/${tarball}`, { formattingOptions }));
  }, project.text);

  // In this order, package.json names files that exist wherever the command is cut off.
  mkdirSync(join(folder, 'vendor'), { recursive: true });
  for (const [name, bytes] of sources.flatMap(({ files }) => [...files])) {
    writeFileSync(join(folder, 'vendor', name), bytes);
  }
  writeFileSync(`${file}.next`, text);
  await renameOver(`${file}.next`, file);
  for (const [name] of changed) {
    const old = /^file:(vendor\/[\w.-]+\.tgz)$/.exec(listed[name] ?? '')?.[1];
    if (old && !text.includes(old)) rmSync(join(folder, old), { force: true });
  }
  return changed.map(([name]) => name);
}

function readProjectPackage(file: string): { text: string; lists: Lists } {
  const advice = '. Run this in the folder of a module or a shell';
  try {
    if (!existsSync(file)) throw new Error(`does not exist${advice}`);
    const { text, value, encodingFlaw } = readJson(file);
    // Writing it back would lose those letters for good.
    if (encodingFlaw) throw new Error(encodingFlaw);
    if (!('mullion' in Object(value))) throw new Error(`has no "mullion" key${advice}`);
    return { text, lists: value as Lists };
  } catch (error) {
    throw new CliError('INVALID_PACKAGE', `Cannot use ${file}: it ${(error as Error).message}.`);
  }
}
