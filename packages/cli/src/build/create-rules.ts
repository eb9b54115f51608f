import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { RuleSetRule, RuleSetUseItem } from 'webpack';
import type { Project } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import { describeSyntax } from '../sources/describe-syntax.ts';
import { assetFile, queryWith, styleFile } from '../sources/file-kinds.ts';
import { createStyleRules } from '../styles/create-style-rules.ts';
import { inlineLimit } from './inline-limit.ts';

const swcLoader = createRequire(import.meta.url).resolve('swc-loader');
const loaderAt = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** What each kind of file becomes. The queries are those of Vite. */
export function createRules(project: Project, { mode, tsconfig }: Toolchain): RuleSetRule[] {
  const isHot = mode === 'development' && project.kind === 'module';
  const transpile = (ending: string): RuleSetUseItem[] => [
    ...(isHot ? [loaderAt('../dev/builds/refresh-loader.js')] : []),
    { loader: swcLoader, options: { swcrc: false, jsc: describeSyntax(ending, tsconfig, isHot) } },
  ];
  const generate = loaderAt('./query-loader.js');
  const script = 'javascript/auto';
  const asset = { type: 'asset', parser: { dataUrlCondition: { maxSize: inlineLimit } } };

  return [
    { test: /\.m?jsx?$/, resolve: { fullySpecified: false } },
    // A library may look for an export that only some versions of another have.
    { test: /[\\/]node_modules[\\/].*\.m?js$/, parser: { exportsPresence: 'warn' } },
    {
      oneOf: [
        { resourceQuery: queryWith('raw'), type: 'asset/source' },
        { resourceQuery: queryWith('asset'), ...asset },
        {
          resourceQuery: queryWith('worker', 'sharedworker', 'init'),
          type: script,
          loader: generate,
          parser: { worker: ['...', 'String'] },
        },
        { resourceQuery: queryWith('url', 'no-inline'), exclude: styleFile, type: 'asset/resource' },
        { resourceQuery: queryWith('inline'), exclude: styleFile, type: 'asset/inline' },
        {
          test: /\.svg$/i,
          resourceQuery: queryWith('react'),
          type: script,
          use: [...transpile('.jsx'), { loader: generate, options: { owner: project.name } }],
        },
        { test: /\.[mc]?ts$/, use: transpile('.ts') },
        { test: /\.tsx$/, use: transpile('.tsx') },
        { test: /\.jsx$/, use: transpile('.jsx') },
        {
          test: /\.js$/,
          include: (file) =>
            file.startsWith(project.folder) && !file.includes('node_modules', project.folder.length),
          use: transpile('.js'),
        },
        { test: assetFile, ...asset },
      ],
    },
    ...createStyleRules(project),
  ];
}
