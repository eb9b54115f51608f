import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { LoaderContext } from 'webpack';
import { svgToComponent } from '../sources/svg-to-component.ts';

/** What an import with one of Vite's queries gives, where webpack has no type of its own for it. */
export default function queryLoader(this: LoaderContext<{ owner?: string }>): string {
  const query = new URLSearchParams(this.resourceQuery);
  if (query.has('react'))
    return svgToComponent(
      readFileSync(this.resourcePath, 'utf8'),
      this.resourcePath,
      this.getOptions().owner,
    );

  const url = `new URL(${JSON.stringify(`./${basename(this.resourcePath)}`)}, import.meta.url)`;
  if (query.has('init')) {
    return `export default async (imports) => {
      const bytes = await (await fetch(${url})).arrayBuffer();
      return (await WebAssembly.instantiate(bytes, imports)).instance;
    };`;
  }
  // This file's rule tells webpack that `new String` starts a worker, which gets it a chunk and that chunk's address.
  if (query.has('url')) return `export default new String(${url}).toString();`;
  const kind = query.has('sharedworker') ? 'SharedWorker' : 'Worker';
  return `export default function (options) { return new ${kind}(${url}, { name: options?.name }); }`;
}

export const raw = true;
