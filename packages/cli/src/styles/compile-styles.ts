import { bundleAsync, type CSSModuleExports, type Warning } from 'lightningcss';
import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { CliError } from '../cli-error.ts';
import { portablePath } from '../project/portable-path.ts';
import type { Project } from '../project/read-project.ts';
import type { Mode } from '../project/read-toolchain.ts';
import { shortHash } from '../release/short-hash.ts';
import { isCssModule } from '../sources/file-kinds.ts';
import { aimOutside, outsideComment } from './aim-outside.ts';
import { confinedName } from './confined-name.ts';
import { isPackageFile, keepPackageRules } from './keep-package-rules.ts';
import { isLocalUrl, type LocateStyle } from './locate-style.ts';
import { noteRootSize } from './note-root-size.ts';
import { hiddenUrl, prepareStyles } from './prepare-styles.ts';
import { readOwnStyles } from './read-own-styles.ts';
import { fontsIn, renameFonts } from './rename-fonts.ts';
import { confineKeyframes } from './rename-keyframes.ts';
import { scopeSelectors } from './scope-selector.ts';

export interface StyleSource {
  readonly project: Project;
  readonly mode: Mode;
  readonly file: string;
  /** The file as CSS, with the map of the loaders that have made it so. */
  readonly code: string;
  readonly map?: SourceMapPayload;
  /** It is imported as text, and so is not confined. */
  readonly isText?: boolean;
  readonly locate: LocateStyle;
  /** Gives another file as CSS. */
  readonly read?: (file: string) => string | Promise<string>;
}

export interface CompiledStyles {
  /** Minified, with a placeholder for the URL of each asset. */
  readonly css: string;
  readonly assets: readonly { placeholder: string; file: string; fragment: string }[];
  readonly classNames: Record<string, string>;
  /** Every stylesheet that was read. */
  readonly sources: readonly string[];
  readonly warnings: readonly string[];
}

interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** A browser skips these without a word, and the page is then unstyled. */
const directives: readonly [RegExp, string][] = [
  [
    /^@(tailwind|apply|theme|utility|(custom-)?variant|source|plugin|config|reference|screen)$/,
    'It is for Tailwind. Run: npm install --save-dev tailwindcss @tailwindcss/postcss. A PostCSS config must then list that plugin.',
  ],
  [
    /^@(use|forward|include|extend|(define-)?mixin|each|for|if|custom-(media|selector))$/,
    "Give the file its language's ending, such as .scss, or list the plugin for it in postcss.config.mjs.",
  ],
];

/** Ends the rules for pop-ups, which get their URLs and names together with the rest. */
const outsideEnd = '\0outside\0';

const explain = (message: string) =>
  message.includes('@value')
    ? '@value needs the plugin postcss-modules-values in postcss.config.mjs.'
    : message;

export async function compileStyles(source: StyleSource): Promise<CompiledStyles> {
  const { project, mode, file, locate, read = (path) => readFileSync(path, 'utf8') } = source;
  const isConfined = confinedName(project) !== undefined && !source.isText;
  const fileHash = isCssModule(file)
    ? shortHash(`${project.name} ${portablePath(project.folder, file)}`, 5)
    : undefined;
  const sources = new Set([file]);
  const own = await prepareStyles(source.code, file);

  let map: SourceMap | undefined;
  /** Where a place in the CSS was written. Lines and columns count from 1. */
  function trace(place: Place): Place {
    if (place.file !== file || !source.map?.mappings || !place.line) return place;
    const found = (map ??= new SourceMap(source.map)).findEntry(place.line - 1, (place.column ?? 1) - 1);
    if (!('originalSource' in found) || !found.originalSource) return place;
    return { file: resolve(dirname(file), found.originalSource), line: found.originalLine + 1 };
  }
  const describe = ({ file, line, column }: Place, message: string) =>
    `${[relative(project.folder, file), line, column].filter(Boolean).join(':')}: ${message}`;
  const placeOf = ({ loc }: Warning) => trace({ ...loc, file: loc.filename });

  const bundle = (errorRecovery: boolean, select: (css: string, path: string) => string = (css) => css) =>
    bundleAsync({
      filename: file,
      minify: true,
      analyzeDependencies: true,
      errorRecovery,
      // Only class names and ids are renamed: grid areas and containers are often named across files.
      cssModules: fileHash !== undefined && {
        // Names that outlast a save let `dev` change the styles alone.
        pattern: `[local]_${fileHash}${mode === 'production' ? '[content-hash]' : ''}`,
        animation: false,
        grid: false,
        container: false,
        customIdents: false,
      },
      resolver: {
        async resolve(specifier, from) {
          const imported = await locate(specifier, dirname(from));
          sources.add(imported);
          return imported;
        },
        read: async (path) =>
          select((path === file ? own : await prepareStyles(await read(path), path)).css, path),
      },
    });

  const result = await bundle(false).catch(
    (error: Error & { fileName?: string; loc?: Omit<Place, 'file'> }) => {
      const place = trace({ ...error.loc, file: error.fileName ?? file });
      const refuse = () =>
        Promise.reject(new CliError('BUILD_FAILED', describe(place, explain(error.message))));
      // Libraries carry hacks for old browsers, which a team can't mend and today's browsers skip.
      return place.file.includes('node_modules') ? bundle(true).catch(refuse) : refuse();
    },
  );

  const warnings = [];
  for (const warning of result.warnings) {
    const [, name = ''] = /^Unknown at rule: (@\S+)/.exec(warning.message) ?? [];
    const [, advice] = directives.find(([pattern]) => pattern.test(name)) ?? [];
    const place = placeOf(warning);
    if (advice)
      throw new CliError('BUILD_FAILED', describe(place, `Nothing has compiled ${name}. ${advice}`));
    if (name && !place.file.includes('node_modules'))
      warnings.push(describe(place, `Nothing has compiled ${name}, and a browser may skip it.`));
  }

  /** A compiler leaves a URL as it is in the file that it came from, or makes it relative to its own. */
  async function locateAsset(url: string, place: Place) {
    const path = decodeURI(url.replace(/[?#].*/, ''));
    const beside = resolve(dirname(trace(place).file), path);
    return existsSync(beside) ? beside : locate(path, dirname(place.file));
  }

  /** The part of the CSS that comes from packages, whether by a script's import, `@import` or `@use`. */
  async function readPackaged(whole: string) {
    const isPackaged = (path: string) => isPackageFile(project.folder, path);
    if (isPackaged(file)) return whole;
    // The names of a CSS module follow from its whole text.
    if (fileHash !== undefined || ![...sources, ...(source.map?.sources ?? [])].some(isPackaged)) return '';
    const { code } = await bundle(true, (text, path) =>
      isPackaged(path)
        ? text
        : keepPackageRules(text, (line, column) => isPackaged(trace({ file: path, line, column }).file)),
    );
    return Buffer.from(code).toString();
  }

  let css = Buffer.from(result.code).toString();
  if (isConfined) {
    const fonts = [css, ...readOwnStyles(project).map(({ text }) => text)].flatMap(fontsIn);
    const withOwnFonts = (text: string) =>
      renameFonts(text, fonts, shortHash(confinedName(project) ?? '', 6));
    const packaged = project.kind === 'module' ? await readPackaged(css) : '';
    const outside = packaged && aimOutside(withOwnFonts(packaged));
    css = (outside && outside + outsideEnd) + scopeSelectors(noteRootSize(withOwnFonts(css)));
  }
  const assets = new Map<string, CompiledStyles['assets'][number]>();
  for (const dependency of result.dependencies ?? []) {
    if (dependency.type !== 'url') continue;
    const { placeholder, loc } = dependency;
    const url = dependency.url.replace(hiddenUrl, '');
    const inPublic = /^\/[^/]/.test(url) && join(project.folder, 'public', url.replace(/[?#].*/, ''));
    if ((isLocalUrl(url) || (inPublic && existsSync(inPublic))) && !assets.has(placeholder)) {
      assets.set(placeholder, {
        placeholder: `\0${assets.size}\0`,
        file: inPublic || (await locateAsset(url, { ...loc.start, file: loc.filePath })),
        fragment: /#[\w-]+$/.exec(url)?.[0] ?? '',
      });
    }
    // lightningcss derives its placeholder from the file's full path, which must not reach the build.
    const replacement = assets.get(placeholder)?.placeholder ?? url.replace(/["\\\n]/g, '\\$&');
    css = css
      .replaceAll(`url(${placeholder})`, `url("${placeholder}")`)
      .replaceAll(`"${placeholder}"`, () => `"${replacement}"`);
  }

  if (!source.isText) css = confineKeyframes(css, project, fileHash);
  const end = css.indexOf(outsideEnd);
  if (end >= 0)
    css = `${outsideComment}${css.slice(0, end).replaceAll('*/', '*\\/')}*/${css.slice(end + outsideEnd.length)}`;

  return {
    css,
    assets: [...assets.values()],
    classNames: { ...classNamesOf(result.exports ?? {}), ...own.values },
    sources: [...sources],
    warnings,
  };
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
