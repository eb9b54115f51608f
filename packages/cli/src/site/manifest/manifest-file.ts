import { ManifestError, readManifest } from '@mullion/manifest';
import { checkManifest, decodeManifest, limits } from '@mullion/manifest/internal';
import type { Manifest, ModuleEntry, Problem, ShellRelease } from '@mullion/manifest';
import { getNodeValue, parseTree, type ParseError } from 'jsonc-parser';
import { CliError } from '../../cli-error.ts';
import { isTooDeep, tooDeep } from '../../project/read-json.ts';
import type { Storage, StoredFile } from '../../storage/storage.ts';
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

/** A manifest's content, unchecked but for its syntax and its list of modules. This is quick enough for thousands. */
export function skimManifest(bytes: Buffer): ManifestDocument | undefined {
  try {
    const text = decodeManifest(bytes);
    const document = parseLeniently(text) as ManifestDocument;
    return Array.isArray(document.modules) ? document : undefined;
  } catch {
    return undefined;
  }
}

function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (!tree || errors.length > 0) throw error;
    return JSON.parse(JSON.stringify(getNodeValue(tree)));
  }
}

async function parseManifestFile(stored: StoredFile | undefined): Promise<ManifestFile> {
  const bytes = stored?.bytes ?? blank;
  const text = decodeManifest(bytes);
  if (isTooDeep(text)) throw new ManifestError('MANIFEST_SYNTAX', `The manifest ${tooDeep}.`);
  const { problems } = await readManifest(bytes);
  const document = parseLeniently(text) as ManifestDocument;
  return { stored, document, entries: checkManifest(document).manifest.modules, problems };
}

export async function readManifestFile(
  storage: Storage,
  { mayBeAbsent = false } = {},
): Promise<ManifestFile> {
  const stored = await storage.read(manifestPath, limits.bytes).catch((error: CliError) => {
    throw error.code === 'FILE_TOO_LARGE' ? new ManifestError('MANIFEST_TOO_LARGE', error.message) : error;
  });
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
