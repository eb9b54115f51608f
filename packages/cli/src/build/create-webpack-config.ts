import { isAbsolute, join } from 'node:path';
import TerserPlugin from 'terser-webpack-plugin';
import type { Compiler, Configuration } from 'webpack';
import { portablePath } from '../project/portable-path.ts';
import type { Project } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import { createRules } from './create-rules.ts';
import { envPlugin } from './env-plugin.ts';

/** The one configuration. Modules and shells add only their entry, their output's names and plugins. */
export function createWebpackConfig(
  project: Project,
  toolchain: Toolchain,
  { entry, output, plugins = [] }: Pick<Configuration, 'entry' | 'output' | 'plugins'>,
): Configuration {
  const { mode, env, tsconfig, onRead } = toolchain;
  const { paths, baseUrl } = tsconfig?.config.compilerOptions ?? {};
  const sourceName = ({ absoluteResourcePath: path }: { absoluteResourcePath: string }) =>
    `mullion://${project.name}/${isAbsolute(path) ? portablePath(project.folder, path.replace(/\|.*/s, '')) : path.replace(/[,|].*/s, '')}`;

  return {
    mode,
    context: project.folder,
    target: ['web', 'es2022'],
    devtool: mode === 'production' ? 'source-map' : 'cheap-module-source-map',
    performance: false,
    entry,
    plugins: [
      ...plugins,
      envPlugin(env),
      ({ hooks }: Compiler) =>
        hooks.done.tap('mullion', (stats) => onRead?.(stats.compilation.fileDependencies)),
    ],
    output: {
      // No hash: each release has a folder of its own. While the minifier runs, a hash is still a stand-in
      // that depends on the folder's path, and its letters would sway the choice of short names.
      chunkFilename: 'chunk-[id].js',
      assetModuleFilename: 'assets/[contenthash:12][ext]',
      webassemblyModuleFilename: 'assets/[id].wasm',
      crossOriginLoading: 'anonymous',
      devtoolModuleFilenameTemplate: sourceName,
      devtoolFallbackModuleFilenameTemplate: sourceName,
      ...output,
    },
    resolve: {
      extensions: ['.ts', '.tsx', '.js', '.jsx', '.json', '.mjs', '.mts'],
      extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'], '.mjs': ['.mjs', '.mts'] },
      alias: {},
      roots: [project.folder, join(project.folder, 'public')],
      tsconfig: tsconfig && (paths ?? baseUrl) ? tsconfig.path : false,
    },
    experiments: { css: false, asyncWebAssembly: true, cacheUnaffected: mode === 'development' },
    module: {
      parser: {
        javascript: { exportsPresence: 'error' },
        // Any deeper, and webpack takes `items.map` for an export that is missing.
        json: { namedExports: true, exportsDepth: 1 },
      },
      rules: createRules(project, toolchain),
    },
    optimization: {
      // envPlugin defines it, with all else that code may read.
      nodeEnv: false,
      // The default ids hash each file's path, so they would change with the folder's place on disk.
      moduleIds: mode === 'production' ? 'natural' : 'named',
      chunkIds: mode === 'production' ? 'natural' : 'named',
      mangleExports: mode === 'production' && 'size',
      // No file outlasts its release, so a library gains nothing from a chunk of its own unless several share it.
      splitChunks: { cacheGroups: { defaultVendors: false } },
      // webpack's default minifier breaks React without a word: the page stays blank.
      minimizer: [
        new TerserPlugin({
          minify: TerserPlugin.swcMinify,
          parallel: false,
          extractComments: { banner: false },
        }),
      ],
    },
  };
}
