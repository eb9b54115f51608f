import { bundleAsync, type CSSModuleExports, type Selector } from 'lightningcss';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { CliError } from '../cli-error.ts';
import { portablePath } from '../project/portable-path.ts';
import type { Project } from '../project/read-project.ts';
import { shortHash } from '../release/short-hash.ts';
import { confinedName } from './confined-name.ts';
import { keyframesIn, renameKeyframes } from './rename-keyframes.ts';
import { scopeSelector } from './scope-selector.ts';

export interface CompiledStyles {
  /** Minified, with a placeholder for the URL of each asset. */
  readonly css: string;
  readonly assets: readonly { placeholder: string; file: string; fragment: string }[];
  readonly classNames: Record<string, string>;
  /** Every stylesheet that was read. */
  readonly sources: readonly string[];
}

export const isLocalUrl = (url: string): boolean => !/^([a-z][a-z\d+.-]*:|[/#]|$)/i.test(url);
const isCssModule = (file: string) => file.endsWith('.module.css');

export async function compileStyles(file: string, project: Project): Promise<CompiledStyles> {
  const sources = new Set([file]);
  const fileHash = shortHash(`${project.name} ${portablePath(project.folder, file)}`, 5);
  const result = await bundleAsync({
    filename: file,
    minify: true,
    analyzeDependencies: true,
    // Only class names and ids are renamed: grid areas and containers are often named across files.
    cssModules: isCssModule(file) && {
      pattern: `[local]_${fileHash}[content-hash]`,
      animation: false,
      grid: false,
      container: false,
      customIdents: false,
    },
    visitor: confinedName(project) ? { Selector: scopeIfNeeded } : undefined,
    resolver: {
      resolve(specifier, from) {
        const imported = locate(specifier, from);
        sources.add(imported);
        return imported;
      },
      read: (path) => readFileSync(path, 'utf8').replace(/^\uFEFF/, ''),
    },
  }).catch((error: Error & { fileName?: string; loc?: { line: number; column: number } }) => {
    const place = [relative(project.folder, error.fileName ?? file), error.loc?.line, error.loc?.column];
    throw new CliError('BUILD_FAILED', `${place.filter(Boolean).join(':')}: ${error.message}`);
  });

  let css = Buffer.from(result.code).toString();
  const assets = new Map<string, CompiledStyles['assets'][number]>();
  for (const dependency of result.dependencies ?? []) {
    if (dependency.type !== 'url') continue;
    const { url, placeholder, loc } = dependency;
    if (isLocalUrl(url) && !assets.has(placeholder)) {
      assets.set(placeholder, {
        placeholder: `\0${assets.size}\0`,
        file: locate(decodeURI(url.replace(/[?#].*/, '')), loc.filePath),
        fragment: /#[\w-]+$/.exec(url)?.[0] ?? '',
      });
    }
    // lightningcss derives its placeholder from the file's full path, which must not reach the build.
    const replacement = assets.get(placeholder)?.placeholder ?? url.replace(/["\\\n]/g, '\\$&');
    css = css.replaceAll(`"${placeholder}"`, () => `"${replacement}"`);
  }

  return {
    css: renameKeyframes(
      css,
      keyframeNames(project, keyframesIn(css), isCssModule(file) ? fileHash : undefined),
    ),
    assets: [...assets.values()],
    classNames: classNamesOf(result.exports ?? {}),
    sources: [...sources],
  };
}

/** A selector that is handed back is parsed again, so those that need no change are left alone. */
function scopeIfNeeded(selector: Selector): Selector | undefined {
  const scoped = scopeSelector(selector);
  return JSON.stringify(scoped) === JSON.stringify(selector) ? undefined : scoped;
}

function locate(specifier: string, from: string): string {
  if (!isLocalUrl(specifier)) {
    throw new CliError(
      'BUILD_FAILED',
      `An @import is bundled, so it cannot be '${specifier}'. Use a local copy.`,
    );
  }
  const beside = resolve(dirname(from), specifier);
  try {
    return existsSync(beside) ? beside : createRequire(from).resolve(specifier);
  } catch {
    throw new CliError(
      'BUILD_FAILED',
      `'${specifier}' is neither beside ${from} nor in an installed package.`,
    );
  }
}

/** `@scope` does not confine keyframes, so each gets a name that is its module's, or its CSS module's. */
function keyframeNames(project: Project, own: string[], fileHash: string | undefined): Map<string, string> {
  const suffixed = (names: string[], suffix: string) =>
    names.map((name) => [name, `${name}_${suffix}`] as const);
  const local = fileHash === undefined ? [] : suffixed(own, fileHash);
  const owner = confinedName(project);
  if (owner === undefined) return new Map(local);

  // One plain stylesheet may use the keyframes of another without importing it.
  const source = join(project.folder, 'src');
  const elsewhere = (existsSync(source) ? readdirSync(source, { recursive: true, encoding: 'utf8' }) : [])
    .filter((path) => path.endsWith('.css') && !isCssModule(path))
    .flatMap((path) => keyframesIn(readFileSync(join(source, path), 'utf8')));
  return new Map([...suffixed([...own, ...elsewhere], shortHash(owner, 6)), ...local]);
}

function classNamesOf(exports: CSSModuleExports): Record<string, string> {
  const byName = new Map(Object.values(exports).map((item) => [item.name, item]));
  const expand = (name: string, found: Set<string>): Set<string> => {
    if (found.has(name)) return found;
    found.add(name);
    for (const composed of byName.get(name)?.composes ?? []) expand(composed.name, found);
    return found;
  };
  // lightningcss returns its exports in a different order on each run.
  return Object.fromEntries(
    Object.entries(exports)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([local, { name }]) => [local, [...expand(name, new Set())].join(' ')]),
  );
}
