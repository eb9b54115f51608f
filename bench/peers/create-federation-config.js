import { ModuleFederationPlugin } from '@module-federation/enhanced/webpack';
import { readProject } from '../../packages/cli/dist/project/read-project.js';
import { createPeerConfig } from './create-peer-config.js';
import { containerName } from './pages/container-name.js';

const shared = Object.fromEntries(
  ['react', 'react/jsx-runtime', 'react-dom', 'zustand']
    .concat(['', '/react', '/dialogs', '/storage'].map((path) => `@mullion/infrastructure${path}`))
    .map((request) => [request, { singleton: true }]),
);

/**
 * The enhanced plugin with its defaults, but for two that only serve development: `dev` listens on every
 * interface, and `dts` runs the compiler.
 * @param {string} folder a module's, or the shell's
 * @param {{ mode?: 'production' | 'development', entry?: string, dts?: boolean }} [options] `entry` is for the shell
 */
export function createFederationConfig(folder, { mode = 'production', entry, dts = false } = {}) {
  const project = readProject(folder, {});
  const name = containerName(project.name);
  const remote = entry ? {} : { filename: 'remote-entry.js', exposes: { './module': project.entry } };
  const config = createPeerConfig(folder, {
    mode,
    entry: entry ?? {},
    output: { uniqueName: name, publicPath: 'auto' },
    plugins: [
      new ModuleFederationPlugin({
        name,
        shared,
        dts: dts && { generateTypes: { abortOnError: true } },
        dev: false,
        ...remote,
      }),
    ],
  });
  return { ...config, infrastructureLogging: { level: /** @type {const} */ ('error') } };
}
