import { createWebpackConfig } from '../../packages/cli/dist/build/create-webpack-config.js';
import { readProject } from '../../packages/cli/dist/project/read-project.js';
import { readEnv } from '../../packages/cli/dist/sources/read-env.js';
import { connectStyleRules } from '../../packages/cli/dist/styles/create-style-rules.js';

/** @import { Toolchain } from '../../packages/cli/dist/project/read-toolchain.js' */

/**
 * The CLI's own loaders and minifier, and none of its plugins. As in a shell, styles apply to the page.
 * @param {string} folder a module's or a shell's
 * @param {Parameters<typeof createWebpackConfig>[2] & Partial<Pick<Toolchain, 'mode' | 'postcss'>>} options
 */
export function createPeerConfig(folder, { mode = 'production', postcss, ...options }) {
  const project = /** @type {import('../../packages/cli/dist/project/read-project.js').ShellProject} */ ({
    ...readProject(folder, {}),
    kind: 'shell',
    csp: {},
    credentials: [],
  });
  const toolchain = { mode, env: readEnv(folder, mode), postcss, config: {}, warnings: [] };
  const config = createWebpackConfig(project, toolchain, options);
  connectStyleRules(config, project, toolchain);
  return config;
}
