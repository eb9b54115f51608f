import { credentialsOf } from '../../loader/is-allowed.ts';
import { importModule } from '../entries/import-module.ts';
import type { Build } from '../page/builds.ts';
import type { ScopeEntry } from './scope-entry.ts';

interface Runtime {
  readonly options: { readonly shared: Record<string, ScopeEntry[]> };
}

/** A container of @module-federation/vite loads its own copies past the scope, and keeps them in a cache. */
export function listViteOffers({ globals }: Build) {
  const { share = {} } = (globals.get('__mf_module_cache__') ?? {}) as { share?: Record<string, unknown> };
  return (globals.get('__INSTANCES__') as Runtime[]).flatMap(({ options }) =>
    Object.entries(options.shared).flatMap(([name, versions]) =>
      versions.map((entry) => {
        const copy = share[name] ?? share[`${name}@${entry.version}`];
        return [name, copy ? { ...entry, lib: entry.lib ?? (() => copy) } : entry] as const;
      }),
    ),
  );
}

const sharedFile = /__federation_shared_([\w@./-]+?)-[\w-]{8}\.js/g;
const importedFile =
  /["'`](?:[^"'`\s]*\/)?(__federation_expose_[^"'`/]+\.js)|(?:from|import)\s*["']\.\/([^"']+)/g;

/**
 * A container of @originjs/vite-plugin-federation offers nothing, and so would not tell which React it needs. Its
 * own copies are named in one chunk, which everything that it exposes imports.
 */
export async function findOriginOffers(entry: string, signal: AbortSignal) {
  const files = new Set([entry]);
  for (const file of files) {
    const text = await (await fetch(file, { signal, credentials: credentialsOf(file) })).text();
    const found = new Map(
      [...text.matchAll(sharedFile)].map(([path, name = '']) => [name, new URL(path, file).href]),
    );
    if (text.includes('__federation_shared__') && file !== entry) return describe(found, signal);
    const imported = [...text.matchAll(importedFile)].map(([, exposed, other]) => exposed ?? other ?? '');
    const likeliest = imported.filter((name) => name.includes('federation_fn_import'));
    for (const name of likeliest.length > 0 ? likeliest : imported) files.add(new URL(name, file).href);
  }
  return [];
}

async function describe(files: Map<string, string>, signal: AbortSignal) {
  async function load(url: string) {
    const exports = (await importModule({ url }, signal)) as { default?: unknown; version?: string };
    // A CommonJS package is the default export alone.
    return Object.keys(exports).join() === 'default' ? (exports.default as typeof exports) : exports;
  }
  const reactFile = files.get('react');
  const react = reactFile && (await load(reactFile)).version;
  return [...files].map(([name, url]): [string, ScopeEntry] => [
    name,
    // No file has the version of any other package. To the runtime, '0' says so.
    {
      version: (/^react(-dom)?(\/|$)/.test(name) && react) || '0',
      get: () => load(url).then((exports) => () => exports),
    },
  ]);
}
