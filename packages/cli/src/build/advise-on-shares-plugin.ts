import { sep } from 'node:path';
import webpack, { type Compiler } from 'webpack';
import { packageNameOf } from '../project/find-package.ts';
import type { Shares } from '../project/find-shares.ts';
import type { ShellProject } from '../project/read-project.ts';

/** A pattern in `shares` may take in a file that was never meant for a page. This says how to leave it out. */
export function adviseOnSharesPlugin(project: ShellProject, shares: Shares) {
  const patterns = project.shares.filter((share) => /^[^!].*\*$/.test(share));
  return (compiler: Compiler): void => {
    compiler.hooks.afterCompile.tap('mullion', ({ errors }) => {
      const files = errors.map((error) => (error as webpack.WebpackError).module?.nameForCondition());
      for (const pattern of patterns) {
        if (!files.some((file) => file?.startsWith(shares.packageOf(pattern).folder + sep))) continue;
        const example = `"!${packageNameOf(pattern)}/server"`;
        errors.push(
          new webpack.WebpackError(
            `The shell builds all of '${pattern}'. To leave an entry out, add it to mullion.shares as in ${example}.`,
          ),
        );
      }
    });
  };
}
