import { createWebpackConfig } from '../../packages/cli/dist/build/create-webpack-config.js';
import { readProject } from '../../packages/cli/dist/project/read-project.js';

/**
 * The CLI's own loaders and minifier, and none of its plugins. As in a shell, styles apply to the page.
 * @param {string} folder a module's or a shell's
 * @param {Partial<Parameters<typeof createWebpackConfig>[1]>} options
 */
export function createPeerConfig(folder, options) {
  const project = /** @type {import('../../packages/cli/dist/project/read-project.js').ShellProject} */ ({
    ...readProject(folder, {}),
    kind: 'shell',
  });
  return createWebpackConfig(project, { mode: 'production', ...options });
}
