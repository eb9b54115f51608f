import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { scriptFile } from '../sources/file-kinds.ts';
import type { InstalledPackage } from './find-package.ts';

/** The conditions of `exports` that hold for an import in a build. */
const conditions = ['browser', 'import', 'module', 'webpack', 'production', 'default'];
/** The endings that an import may leave out. */
const ending = /\.([jt]sx?|m[jt]s)$/;
const notForPages = /\.d\.[cm]?ts$|\.(test|spec|stories|config)\.\w+$|(^|\/)__(tests|mocks)__\//;
const isCode = (file: string) => scriptFile.test(file) && !notForPages.test(file);

/** Each path by which a script of a package can be imported, such as `./button`. The package's name alone is `.`. */
export function listEntries({ folder, exports }: InstalledPackage): string[] {
  const files = listFiles(folder, '.');
  const entries = exports ? listExported(exports, files) : listPlain(folder, files);
  return [...new Set(entries)].sort();
}

function listFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !/^\.|^node_modules$|[?#!]/.test(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? listFiles(root, path) : path;
    });
}

function listPlain(folder: string, files: string[]): string[] {
  const spellings = files.filter(isCode).flatMap((file) => {
    if (!ending.test(file)) return file;
    const bare = file.replace(ending, '');
    return [file, file.replace(/\.(m?)tsx?$/, '.$1js'), bare, bare.replace(/\/index$/, '')];
  });
  const withMain = files
    .filter((file) => file.endsWith('/package.json'))
    .map(posix.dirname)
    .filter((path) =>
      readMains(join(folder, path)).some((main) => spellings.includes(`./${posix.join(path, main, '.')}`)),
    );
  return [...spellings, ...withMain];
}

function readMains(folder: string): string[] {
  const fields = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<string, unknown>;
  return [fields.browser, fields.module, fields.main].filter((main) => typeof main === 'string');
}

function listExported(exports: object, files: string[]): string[] {
  const hasPaths = Object.keys(exports).some((key) => key.startsWith('.'));
  const targets = new Map<string, unknown>(hasPaths ? Object.entries(exports) : [['.', exports]]);
  // As in Node, the pattern with the most before its star has the say, and then the longest.
  const patterns = [...targets.keys()]
    .filter((key) => key.includes('*'))
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  const keyOf = (path: string) => (targets.has(path) ? path : patterns.find((key) => findStar(key, path)));

  return [...targets].flatMap(([key, value]) => {
    const target = chooseTarget(value);
    if (!target) return [];
    if (!key.includes('*')) return isCode(target) ? key : [];
    return files
      .filter(isCode)
      .flatMap((file) => findStar(target, file) ?? [])
      .map((star) => key.split('*').join(star))
      .filter((path) => keyOf(path) === key);
  });
}

/** What the star of a pattern stands for in a path. */
function findStar(pattern: string, path: string): string | undefined {
  const [first, ...rest] = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  return new RegExp(`^${first}(.+)${rest.join('\\1')}$`).exec(path)?.[1];
}

/** `null` is a path that the package hides. */
function chooseTarget(value: unknown): string | null | undefined {
  if (typeof value === 'string' || value === null) return value;
  return Object.entries(value as object)
    .filter(([condition]) => Array.isArray(value) || conditions.includes(condition))
    .map(([, inner]) => chooseTarget(inner))
    .find((target) => target !== undefined);
}
