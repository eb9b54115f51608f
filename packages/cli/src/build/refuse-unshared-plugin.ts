import type { Compiler } from 'webpack';
import { packageNameOf } from '../project/find-package.ts';
import { infrastructure, type Shares } from '../project/find-shares.ts';

const singletons = ['react', 'react-dom', infrastructure];

/** No shell shares React's JSX for development, which `dev` uses, and a library may have been published with. */
const jsxForDevelopment = `data:text/javascript,${encodeURIComponent(`
import { Fragment, jsx, jsxs } from 'react/jsx-runtime';
export const jsxDEV = (type, props, key, isStatic) => (isStatic ? jsxs : jsx)(type, props, key);
export { Fragment };`)}`;

/** Stops a module from bundling a second copy of a singleton through an entry that no shell shares. */
export function refuseUnsharedPlugin(shares: Shares) {
  return (compiler: Compiler): void => {
    compiler.hooks.normalModuleFactory.tap('mullion', (factory) => {
      factory.hooks.beforeResolve.tap('mullion', (data) => {
        const { request } = data;
        // It is a few lines, and takes the shell's React.
        if (request === 'react/compiler-runtime') return;
        if (request === 'react/jsx-dev-runtime') return void (data.request = jsxForDevelopment);
        const name = packageNameOf(request);
        if (!singletons.includes(name) || shares.all.includes(request)) return;
        const offered = shares.all.filter((share) => packageNameOf(share) === name).join(', ');
        throw new Error(
          `A module takes ${name} from the shell, which does not share '${request}'. Use ${offered}.`,
        );
      });
    });
  };
}
