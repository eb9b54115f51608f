import { createHash } from 'node:crypto';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { root } from '../../scripts/workspace/root.js';

export interface Sources {
  readonly version?: string;
  /** More fields for the `mullion` key of package.json. */
  readonly mullion?: object;
  /** By path from the package's folder, such as `src/module.tsx`. A bare `module.tsx` goes into src/ too. */
  readonly files: Record<string, string | Uint8Array>;
}

function writeSources(folder: string, { version = '1.0.0', mullion, files }: Sources): void {
  writeWhole(join(folder, 'package.json'), JSON.stringify({ version, type: 'module', mullion }));
  for (const [path, content] of Object.entries(files)) {
    writeWhole(join(folder, path.startsWith('src/') ? '' : 'src', path), content);
  }
}

/** Writes a package anywhere, with the packages of e2e/package.json installed for it. */
export function writeProject(folder: string, sources: Sources): string {
  writeSources(folder, sources);
  const packages = join(folder, 'node_modules');
  if (!existsSync(packages)) symlinkSync(join(root, 'e2e/node_modules'), packages, 'junction');
  return folder;
}

function buildSources(sources: Sources): Promise<string> {
  const folder = join(
    root,
    'e2e/.cache',
    createHash('sha256').update(JSON.stringify(sources)).digest('hex').slice(0, 16),
  );
  writeSources(folder, sources);
  return buildCached(folder);
}

/** Builds a module through the real build, once for each content. The folder it returns is read-only. */
export function buildModule({ name, ...sources }: Sources & { readonly name: string }): Promise<string> {
  return buildSources({ ...sources, mullion: { name, ...sources.mullion } });
}

/** The same for a shell, whose entry is `src/main.tsx`. */
export function buildShell(sources: Sources): Promise<string> {
  return buildSources({ ...sources, mullion: { shell: true, ...sources.mullion } });
}
