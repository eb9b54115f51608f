import * as v from 'valibot';
import { ManifestError } from './manifest-error.ts';
import { formatVersion, limits, type Manifest, type ModuleEntry, type Problem } from './manifest.ts';
import { entrySchema, manifestSchema } from './schema.ts';

export interface CheckedManifest {
  /** Holds the entries that passed, in their order. */
  readonly manifest: Manifest;
  readonly problems: readonly Problem[];
}

/** Throws if the document is no manifest. A bad entry is left out, and named among the problems. */
export function checkManifest(document: unknown): CheckedManifest {
  const version = (document as Manifest | null)?.formatVersion;
  if (typeof version === 'number' && version > formatVersion) {
    throw new ManifestError(
      'MANIFEST_TOO_NEW',
      `The manifest has formatVersion ${version}, and this release of Mullion reads ${formatVersion} at most. It needs a newer shell or CLI.`,
    );
  }
  const flaw = describeFlaw(manifestSchema, document);
  if (flaw) throw new ManifestError('MANIFEST_INVALID', `The manifest is refused: ${flaw}.`);

  const manifest = document as Manifest;
  if (manifest.modules.length > limits.modules) {
    const message = `The manifest lists ${manifest.modules.length} modules, and may list ${limits.modules} at most.`;
    throw new ManifestError('MANIFEST_TOO_LARGE', message);
  }
  const { entries, problems } = checkEntries(manifest.modules);
  return { manifest: { ...manifest, modules: entries }, problems };
}

/** Checks each entry alone. Of two with one name, the first stays. */
export function checkEntries(candidates: readonly unknown[]): {
  entries: ModuleEntry[];
  problems: Problem[];
} {
  const entries = new Map<string, ModuleEntry>();
  const problems: Problem[] = [];
  candidates.forEach((candidate, index) => {
    const entry = candidate as ModuleEntry;
    const module = typeof entry?.name === 'string' && entry.name.trim() ? entry.name : undefined;
    const isRepeated = module !== undefined && entries.has(module);
    const flaw = isRepeated ? 'an earlier entry has that name' : describeFlaw(entrySchema, candidate);
    if (!flaw) return entries.set(entry.name, entry);
    const message = `Entry ${index + 1}${module ? ` ('${module}')` : ''} is refused: ${flaw}.`;
    problems.push({
      level: 'error',
      code: isRepeated ? 'MODULE_REPEATED' : 'ENTRY_INVALID',
      module,
      message,
    });
  });
  return { entries: [...entries.values()], problems };
}

/** Names the field, the value and the rule. */
function describeFlaw(schema: v.GenericSchema, value: unknown): string | undefined {
  const issue = v.safeParse(schema, value, { abortEarly: true }).issues?.[0];
  if (!issue) return;
  const path = v.getDotPath(issue);
  const field = path ? `'${path}'` : 'it';
  if (issue.input === undefined) return `${field} is missing`;
  const shown = JSON.stringify(issue.input) ?? issue.received;
  return `${field} is ${shown.length > 80 ? `${shown.slice(0, 80)}…` : shown}, but must be ${issue.message}`;
}
