import { readFileSync } from 'node:fs';
import type { Compilation, Module } from 'webpack';

export interface Source {
  readonly path: string;
  /** The folder of its package. */
  readonly root?: string;
  readonly text: string;
}

interface ResolvedModule {
  readonly resourceResolveData?: {
    readonly path?: string | false;
    readonly descriptionFileRoot?: string;
    readonly descriptionFileData?: { readonly name?: string };
  };
}

const framework = /^(@mullion\/(infrastructure|host|manifest)|react|react-dom|scheduler)$/;

/** The scripts that are in a build's chunks, but for Mullion's own and React's. */
export function listSources({ modules, chunkGraph }: Compilation): Source[] {
  const sources = new Map<string, Source>();
  for (const outer of modules) {
    if (chunkGraph.getNumberOfModuleChunks(outer) === 0) continue;
    for (const module of (outer as { modules?: Module[] }).modules ?? [outer]) {
      const {
        path,
        descriptionFileRoot: root,
        descriptionFileData,
      } = (module as ResolvedModule).resourceResolveData ?? {};
      const isScript = path && module.type.startsWith('javascript') && /\.[cm]?[jt]sx?$/.test(path);
      if (!isScript || framework.test(descriptionFileData?.name ?? '')) continue;
      try {
        sources.set(path, { path, root, text: readFileSync(path, 'utf8') });
      } catch {
        // A plugin's virtual module has no file, and so no types.
      }
    }
  }
  return [...sources.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}
