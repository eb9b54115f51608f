import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { AcceptedPlugin, Plugin, ProcessOptions } from 'postcss';
import { CliError, describeLoadError } from '../cli-error.ts';
import { lookForPackage } from '../project/find-package.ts';
import { confineTailwind, quieten } from './adapt-tailwind.ts';
import type { LocateStyle } from './locate-style.ts';

export interface Postcss {
  readonly options: ProcessOptions;
  listPlugins(locate: LocateStyle): AcceptedPlugin[];
}

const tailwindName = '@tailwindcss/postcss';
const isTailwind = (plugin: AcceptedPlugin) => (plugin as Plugin).postcssPlugin === tailwindName;

/** The project's PostCSS config. Tailwind 4 needs none. A project with neither does not run PostCSS. */
export async function readPostcss(folder: string, mode: string): Promise<Postcss | undefined> {
  const require = createRequire(import.meta.url);
  const { default: load } = await import('postcss-load-config');
  const found = await load({ env: mode, cwd: folder }, folder, {
    stopDir: findWorkspace(folder) ?? folder,
  }).catch((error: Error) => {
    if (error.message.startsWith('No PostCSS Config found')) return undefined;
    const reason = describeLoadError(error).replace(/\n+\(@.*/, '');
    throw new CliError('INVALID_CONFIG', `The PostCSS config could not be used: ${reason}`);
  });
  // One without options may be listed as the function that makes it.
  const plugins = ((found?.plugins ?? []) as AcceptedPlugin[]).map((plugin) =>
    typeof plugin === 'function' && 'postcss' in plugin && plugin.postcss === true
      ? (plugin as () => Plugin)()
      : plugin,
  );
  if (!found && lookForPackage(tailwindName, folder))
    plugins.push((createRequire(join(folder, 'package.json'))(tailwindName) as () => Plugin)());
  if (!found && plugins.length === 0) return;

  const { parser, stringifier, syntax } = (found?.options ?? {}) as ProcessOptions;
  return {
    options: { parser, stringifier, syntax },
    // Plugins must see what a file imports. Tailwind follows imports by itself.
    listPlugins: (resolve) => [
      plugins.some(isTailwind)
        ? confineTailwind(folder)
        : (require('postcss-import') as typeof import('postcss-import'))({ resolve }),
      ...plugins.map((plugin) => (isTailwind(plugin) ? quieten(plugin) : plugin)),
    ],
  };
}

/** A config counts from as far up as the root of the project's workspace. */
function findWorkspace(folder: string): string | undefined {
  const description = join(folder, 'package.json');
  const isRoot =
    existsSync(join(folder, 'pnpm-workspace.yaml')) ||
    (existsSync(description) && /"workspaces"\s*:/.test(readFileSync(description, 'utf8')));
  if (isRoot) return folder;
  return dirname(folder) === folder ? undefined : findWorkspace(dirname(folder));
}
