import type { Compiler } from 'webpack';
import { packageNameOf } from '../project/find-package.ts';
import { infrastructure, type Shares } from '../project/find-shares.ts';

const singletons = ['react', 'react-dom', infrastructure];

/** Stops a module from bundling a second copy of a singleton through an entry that no shell shares. */
export function refuseUnsharedPlugin(shares: Shares) {
  return (compiler: Compiler): void => {
    compiler.hooks.normalModuleFactory.tap('mullion', (factory) => {
      factory.hooks.beforeResolve.tap('mullion', ({ request }) => {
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
