import { readManifest } from '@mullion/manifest';
import { checkManifest, decodeManifest } from '@mullion/manifest/internal';
import type { Manifest, ModuleEntry, Problem, ShellRelease } from '@mullion/manifest';
import { getNodeValue, parseTree } from 'jsonc-parser';
import { CliError } from '../cli-error.ts';
import type { Storage, StoredFile } from '../storage/storage.ts';
import { editJson } from './edit-json.ts';

export const manifestPath = 'manifest.json';

export interface ShellEntry extends ShellRelease {
  readonly fallback?: ShellRelease;
  /** The modules that are part of the shell's own code, on which a listed one may depend. */
  readonly bundles?: unknown;
}

/** A manifest as it was written, with the entries that a browser refuses. */
export interface ManifestDocument extends Omit<Manifest, 'modules' | 'shell'> {
  readonly shell?: ShellEntry;
  readonly modules: readonly unknown[];
}

export interface ManifestFile {
  /** Absent in a site that has no manifest yet. */
  readonly stored?: StoredFile;
  readonly document: ManifestDocument;
  /** The valid ones among the document's entries; the same objects. */
  readonly entries: readonly ModuleEntry[];
  readonly problems: readonly Problem[];
}

const blank = Buffer.from('{\n  "formatVersion": 1,\n  "revision": 0,\n  "modules": []\n}\n');

export async function parseManifestFile(stored: StoredFile | undefined): Promise<ManifestFile> {
  const bytes = stored?.bytes ?? blank;
  const { problems } = await readManifest(bytes);
  const tree = parseTree(decodeManifest(bytes), [], { allowTrailingComma: true });
  const document = JSON.parse(JSON.stringify(tree && getNodeValue(tree))) as ManifestDocument;
  return { stored, document, entries: checkManifest(document).manifest.modules, problems };
}

export async function readManifestFile(
  storage: Storage,
  { mayBeAbsent = false } = {},
): Promise<ManifestFile> {
  const stored = await storage.read(manifestPath);
  if (stored || mayBeAbsent) return parseManifestFile(stored);
  throw new CliError(
    'SITE_NOT_FOUND',
    `'${storage.address}' has no ${manifestPath}. Check --site, or start a site there with 'mullion publish'.`,
  );
}

/** The file's bytes with another content, in the encoding that it had. Throws if a browser would refuse them. */
export async function rewriteManifest(file: ManifestFile, next: ManifestDocument): Promise<Buffer> {
  const old = file.stored?.bytes ?? blank;
  const text = editJson(decodeManifest(old), file.document, next);
  const start = old.toString('hex', 0, 3);
  const marked = /^(efbbbf|fffe|feff)/.test(start) ? `\uFEFF${text}` : text;
  const bytes = Buffer.from(marked, /^(fffe|feff|00|..00)/.test(start) ? 'utf16le' : 'utf8');
  if (/^(feff|00)/.test(start)) bytes.swap16();
  await readManifest(bytes);
  return bytes;
}
