import { readFileSync } from 'node:fs';
import type { LoaderContext } from 'webpack';

/**
 * styled-components makes a component's class from a counter and its own version, which is how it keeps two copies
 * apart. Two modules may bundle one version, so each copy's gets its module's name. webpack needs a default export.
 */
export default function styledComponentsLoader(
  this: LoaderContext<{ module: string }>,
  code: string,
): string {
  const description = this.resourcePath.replace(/dist[\\/][^\\/]+$/, 'package.json');
  const { version } = JSON.parse(readFileSync(description, 'utf8')) as { version: string };
  return code.replaceAll(`"${version}"`, JSON.stringify(`${version}+${this.getOptions().module}`));
}
