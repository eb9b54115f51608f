import { createRequire } from 'node:module';
import { renameSvgIds } from './rename-svg-ids.ts';

/** The JSX of a component that draws the image. SVGR brings Babel, so it is loaded only when it is needed. */
export function svgToComponent(svg: string, filePath: string, owner?: string): string {
  const require = createRequire(import.meta.url);
  const { transform } = require('@svgr/core') as typeof import('@svgr/core');
  const plugins = [require('@svgr/plugin-jsx') as typeof import('@svgr/plugin-jsx').default];
  return transform.sync(
    owner === undefined ? svg : renameSvgIds(svg, owner),
    { plugins, jsxRuntime: 'automatic', runtimeConfig: false },
    { filePath },
  );
}
