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
  assertClassic(label, files);
  if (expose === undefined) {
    throw new CliError(
      'EXPOSE_NEEDED',
      `'${label}' has no mf-manifest.json to say what it exposes. Pass a key of its plugin's 'exposes', as in --expose ./App.`,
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
    exposes: [{ path: expose.replace(/^(?!\.)/, './') }],
    shared: [],
    remotes: [],
  };
}

function assertClassic(label: string, files: Files) {
  try {
    // This parses it, and runs nothing.
    new Script(String(files.get(containerFile)));
  } catch (error) {
    throw new CliError(
      'BUILD_INVALID',
      `${label}/${containerFile} is no classic script: ${(error as Error).message}. ` +
        "An ES module needs an mf-manifest.json (in @module-federation/vite, set 'manifest: true').",
    );
  }
}
