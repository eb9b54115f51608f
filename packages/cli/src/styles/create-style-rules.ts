import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Configuration, LoaderContext, RuleSetRule, RuleSetUseItem } from 'webpack';
import { lookForPackage } from '../project/find-package.ts';
import type { Project } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import { queryWith } from '../sources/file-kinds.ts';
import { createStyleLocator } from './locate-style.ts';

const require = createRequire(import.meta.url);
const ownLoader = (name: string) => fileURLToPath(new URL(`./${name}-loader.js`, import.meta.url));

/** A rule of this type says that its loaders yield CSS. It is webpack's own word for that. */
const type = 'css/auto';

/** The languages that need no configuration. Each compiler is the project's own. */
export function createStyleRules({ folder, kind, name }: Project): RuleSetRule[] {
  function language(
    test: RegExp,
    loader: string,
    compilers: [string, ...string[]],
    options = {},
  ): RuleSetRule {
    // A function, so that `dev` notices an install.
    const use = ({ resource = '' }) => {
      const compiler = compilers.find((name) => lookForPackage(name, folder));
      if (!compiler)
        return { loader: ownLoader('missing-compiler'), ident: compilers[0], options: { compilers } };
      const implementation = createRequire(`${folder}/package.json`).resolve(compiler);
      const ident = `${compiler}${/\.\w+$/.exec(resource)?.[0]}`;
      return {
        loader: require.resolve(loader),
        ident,
        options: { implementation, sourceMap: true, ...options },
      };
    };
    return { test, type, use: (data) => [use(data)] };
  }
  return [
    { test: /\.(p?css|postcss)$/, type },
    language(/\.s[ac]ss$/, 'sass-loader', ['sass', 'sass-embedded'], {
      sassOptions: { style: 'expanded', quietDeps: true, charset: false },
    }),
    language(/\.less$/, 'less-loader', ['less']),
    language(/\.styl(us)?$/, 'stylus-loader', ['stylus']),
    ...(kind === 'module'
      ? [
          {
            test: /node_modules[\\/]styled-components[\\/]dist[\\/][^\\/]+\.m?js$/,
            loader: ownLoader('styled-components'),
            options: { module: name },
          },
        ]
      : []),
  ];
}

/** Sends what those rules yield through PostCSS and our scoping. If several match a file, the last has it. */
export function connectStyleRules(
  config: Configuration,
  project: Project,
  { postcss, mode }: Toolchain,
): void {
  const postcssOptions = (loader: LoaderContext<unknown>) => ({
    ...postcss?.options,
    plugins: postcss?.listPlugins(createStyleLocator(loader)),
  });
  // Or the loader would look for a config too, and run its plugins a second time.
  postcssOptions.config = false;
  const after: RuleSetUseItem[] = [
    { loader: ownLoader('style'), ident: 'styles', options: { project, mode } },
    ...(postcss
      ? [
          {
            loader: require.resolve('postcss-loader'),
            ident: 'postcss',
            options: { postcssOptions, sourceMap: true },
          },
        ]
      : []),
  ];

  const yieldsCss = (rule: unknown): rule is RuleSetRule => /^css\b/.test((rule as RuleSetRule)?.type ?? '');
  const connect = ({ use, loader, options, ...rule }: RuleSetRule): RuleSetRule => ({
    resourceQuery: { not: [queryWith('raw')] },
    dependency: { not: ['url'] },
    sideEffects: true,
    ...rule,
    type: 'javascript/auto',
    use:
      typeof use === 'function'
        ? (data) => [after, use(data)].flat()
        : [after, use ?? (loader ? { loader, options } : [])].flat(),
  });
  const rules = config.module?.rules ?? [];
  const oneOf = rules.filter(yieldsCss).reverse().map(connect);
  config.module = { ...config.module, rules: [{ oneOf }, ...rules.filter((rule) => !yieldsCss(rule))] };
}
