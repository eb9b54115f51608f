import { Script } from 'node:vm';
import { CliError } from '../cli-error.ts';
import type { Files } from './release-record.ts';

export const containerFile = 'remoteEntry.js';

/** The `mf-manifest.json` for a build that has only a classic script, as from webpack's own plugin. */
export function describeContainer(
  label: string,
  files: Files,
  container: string,
  expose: string | undefined,
) {
  const code = String(files.get(containerFile));
  assertClassic(label, code);
  const paths = expose === undefined ? listExposed(code) : [expose.replace(/^(?!\.)/, './')];
  if (paths.length === 0) {
    throw new CliError(
      'EXPOSE_NEEDED',
      `'${label}' has no mf-manifest.json, and its ${containerFile} does not show what it exposes. Pass a key of its plugin's 'exposes', as in --expose ./App.`,
    );
  }
  return {
    id: container,
    name: container,
    metaData: {
      name: container,
      globalName: container,
      // The shell points the bundler's runtime at the release's folder, whatever the build was given.
      publicPath: 'auto',
      remoteEntry: { name: containerFile, path: '', type: 'global' },
    },
    exposes: paths.map((path) => ({ path })),
    shared: [],
    remotes: [],
  };
}

/** The keys in a container's table, as in `"./App": () => …`. An `eval` devtool puts that table into a string. */
function listExposed(code: string): string[] {
  const keys = code.match(/(?<=["'])\.(\/[^"'\\]+)?(?=\\?["']: ?(\(\) ?=>|function ?\(\)))/g);
  return [...new Set(keys)];
}

function assertClassic(label: string, code: string) {
  try {
    // This parses it, and runs nothing.
    new Script(code);
  } catch (error) {
    throw new CliError(
      'BUILD_INVALID',
      `${label}/${containerFile} is no classic script: ${(error as Error).message}. ` +
        "An ES module needs an mf-manifest.json (in @module-federation/vite, set 'manifest: true').",
    );
  }
}
