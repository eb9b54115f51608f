import type { Release } from '@mullion/manifest';
import { releaseSchema, versionSchema } from '@mullion/manifest/internal';
import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CliError } from '../cli-error.ts';
import { check } from './check.ts';
import { readJson } from './read-json.ts';
import {
  baseSchema,
  moduleSettingsSchema,
  originSchema,
  shellSettingsSchema,
  viewPathSchema,
  type ShellSettings,
} from './settings-schemas.ts';

interface ProjectBase {
  readonly folder: string;
  readonly name: string;
  readonly packageName?: string;
  readonly version: string;
  /** The source file at which the build starts. */
  readonly entry: string;
  /** What is shared beyond the framework's own list. */
  readonly shares: readonly string[];
}

export interface ModuleProject extends ProjectBase {
  readonly kind: 'module';
  readonly load?: 'startup' | 'idle' | 'on-demand';
  readonly declared: Release;
}

export interface ShellProject extends ProjectBase, Omit<ShellSettings, 'shell' | 'entry' | 'shares'> {
  readonly kind: 'shell';
}

export type Project = ModuleProject | ShellProject;

export interface Overrides {
  readonly version?: string;
  readonly allowedOrigins?: readonly string[];
  /** The path under which a shell's site is served, in place of `base` in package.json. */
  readonly base?: string;
}

const keyLabel = 'In package.json, mullion';

/** Reads and checks the package.json of a module or a shell. */
export function readProject(path: string, overrides: Overrides): Project {
  const { packageName, version: ownVersion, mullion } = readPackage(path);
  const folder = realpathSync(path);
  const version =
    overrides.version === undefined
      ? check(versionSchema, ownVersion, 'In package.json, version')
      : check(versionSchema, overrides.version, '--release');
  const origins = (overrides.allowedOrigins ?? []).map((origin) =>
    check(originSchema, origin, '--allow-origin'),
  );

  if ('shell' in mullion && mullion.shell !== false) {
    const { shell, entry, ...settings } = check(shellSettingsSchema, mullion, keyLabel);
    if (settings.offline) assertCanBeOffline(settings);
    return {
      ...settings,
      packageName,
      kind: 'shell',
      name: 'shell',
      folder,
      version,
      entry: findEntry(folder, 'main', entry),
      allowedOrigins: [...new Set([...settings.allowedOrigins, ...settings.credentials, ...origins])],
      base: overrides.base === undefined ? settings.base : check(baseSchema, overrides.base, '--base'),
    };
  }

  if (origins.length > 0) {
    throw new CliError(
      'NOT_A_SHELL',
      'Only a shell allows origins, and this is a module. Drop --allow-origin.',
    );
  }
  if (overrides.base !== undefined)
    throw new CliError('NOT_A_SHELL', 'Only a shell has a base, and this is a module. Drop --base.');
  const { name, shell, load, entry, shares, ...fields } = check(moduleSettingsSchema, mullion, keyLabel);
  const declared = check(releaseSchema, { version, entry: 'remote-entry.js', ...fields }, keyLabel);
  declared.views?.forEach(({ path }, index) =>
    check(viewPathSchema, path, `${keyLabel}.views.${index}.path`),
  );
  return {
    kind: 'module',
    name,
    packageName,
    folder,
    version,
    entry: findEntry(folder, 'module', entry),
    shares,
    load,
    declared,
  };
}

function assertCanBeOffline({ library, csp }: Pick<ShellSettings, 'library' | 'csp'>) {
  const refuse = (reason: string) =>
    new CliError('INVALID_SETTING', `${keyLabel}.offline is on, but ${reason}. Drop one of the two.`);
  if (library !== undefined) throw refuse("the shell is a 'library', whose page belongs to another site");
  if (csp['worker-src']?.includes("'none'"))
    throw refuse("csp.worker-src is 'none', which forbids its service worker");
}

function readPackage(folder: string): { packageName?: string; version: unknown; mullion: object } {
  const file = resolve(folder, 'package.json');
  if (!existsSync(file)) {
    throw new CliError('NO_PACKAGE', `There is no ${file}. Run this in the folder of a module or a shell.`);
  }
  let content: { name?: unknown; version?: unknown; mullion?: unknown } | null;
  try {
    const { value, hasMark, encodingFlaw } = readJson(file);
    if (hasMark)
      throw new Error(
        "begins with a byte-order mark, which webpack can't read. Save it as UTF-8 without a BOM",
      );
    content = value as typeof content;
    // A garbled name of an author harms nobody. A garbled title would be shown to users.
    if (encodingFlaw && JSON.stringify([content?.name, content?.mullion]).includes('\uFFFD'))
      throw new Error(encodingFlaw);
  } catch (error) {
    throw new CliError('INVALID_PACKAGE', `${file} ${(error as Error).message}.`);
  }
  if (typeof content?.mullion !== 'object' || content.mullion === null) {
    throw new CliError(
      'INVALID_PACKAGE',
      `${file} needs a "mullion" object. Add "mullion": { "name": "my-module" } for a module, ` +
        'or "mullion": { "shell": true } for a shell.',
    );
  }
  const packageName = typeof content.name === 'string' ? content.name : undefined;
  return { packageName, version: content.version, mullion: content.mullion };
}

function findEntry(folder: string, usualName: string, chosen: string | undefined): string {
  const usual = [usualName, 'index'].flatMap((name) =>
    ['ts', 'tsx', 'js', 'jsx'].map((end) => `src/${name}.${end}`),
  );
  const entry = (chosen === undefined ? usual : [chosen]).map((path) => join(folder, path)).find(existsSync);
  if (entry !== undefined) return entry;

  throw new CliError(
    'NO_ENTRY',
    `The build starts at ${chosen ?? `src/${usualName}.ts or .tsx`}, and ${folder} has no such file. ` +
      'Create it, or name another as mullion.entry in package.json.',
  );
}
