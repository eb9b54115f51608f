import type { Compiler } from 'webpack';
import { packageNameOf } from '../project/find-package.ts';
import type { Shares } from '../project/find-shares.ts';
import type { ShellProject } from '../project/read-project.ts';
import { announcement } from './announcement-plugin.ts';
import { devGlobal } from './hot-plugin.ts';

/** `mullion dev` offers the development build of these to any shell, even a published one. */
export const reactEntries = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client'];
const own = 'mullion-own/';
const listedShares = 'mullion-listed-shares';

/** Gives the host the two modules that only a shell's build can write, and one copy of each share. */
export function shellModulesPlugin(project: ShellProject, shares: Shares, versions: Record<string, string>) {
  const { version, manifest, allowedOrigins, offline } = project;
  const credentials = project.credentials.length > 0 ? project.credentials : undefined;
  const shellInfo = JSON.stringify({ version, manifest, allowedOrigins, credentials, versions, offline });
  const library = `{ name: ${JSON.stringify(project.library)}, base: ${announcement}.base, sheet: ${announcement}.sheet }`;
  const info = project.library === undefined ? shellInfo : `{ ...${shellInfo}, library: ${library} }`;
  const generated = new Map([
    ['@mullion/host/shell-info', `export const shellInfo = ${info};`],
    ['@mullion/host/shell-shares', sharesSource(shares)],
    [
      listedShares,
      `export default {\n${shares.lazy
        .filter((request) => shares.listed.includes(request))
        .map(importLazily)
        .join('\n')}\n};`,
    ],
    ...reactEntries.map((request) => {
      const offered = `${devGlobal}?.share("${request}", ${JSON.stringify(versions.react)})`;
      return [request, `module.exports = ${offered} ?? require("${own}${request}");`] as const;
    }),
  ]);
  const homes = new Map(Object.keys(versions).map((name) => [name, shares.packageOf(name).seenFrom]));

  return (compiler: Compiler): void => {
    compiler.hooks.normalModuleFactory.tap('mullion', (factory) => {
      factory.hooks.beforeResolve.tap('mullion', (data) => {
        const source = generated.get(data.request);
        // A strict ES module would need each file's ending, and would get the wrong default of a transpiled package.
        const type = [...reactEntries, listedShares].includes(data.request)
          ? 'application/node'
          : 'text/javascript';
        if (source)
          return void (data.request = `data:${type};base64,${Buffer.from(source).toString('base64')}`);
        data.request = data.request.replace(own, '');
        // A linked package would otherwise bring the React that is installed beside it.
        data.context = homes.get(packageNameOf(data.request)) ?? data.context;
      });
    });
  };
}

const quote = JSON.stringify;
const importLazily = (request: string) => `  ${quote(request)}: () => import(${quote(request)}),`;

function sharesSource({ eager, lazy, listed }: Shares): string {
  const hasListed = listed.length > 0;
  return [
    // React is CommonJS, so its default export is the whole of it.
    ...eager.map(
      (request, index) =>
        `import ${reactEntries.includes(request) ? '' : '* as '}share${index} from ${quote(request)};`,
    ),
    ...(hasListed ? [`import listed from '${listedShares}';`] : []),
    'export const shellShares = {',
    ...eager.map((request, index) => `  ${quote(request)}: () => share${index},`),
    ...lazy.filter((request) => !listed.includes(request)).map(importLazily),
    ...(hasListed ? ['  ...listed,'] : []),
    '};',
  ].join('\n');
}
