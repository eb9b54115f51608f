import type { CheckedManifest } from './check-manifest.ts';
import { hasKnownFields, looksLikeManifest } from './looks-sound.ts';
import { ManifestError } from './manifest-error.ts';
import { limits } from './manifest.ts';

/** Reads and checks a manifest's bytes. A clean manifest needs none of the code that is imported late here. */
export async function readManifest(bytes: Uint8Array): Promise<CheckedManifest> {
  if (bytes.length > limits.bytes) {
    throw new ManifestError(
      'MANIFEST_TOO_LARGE',
      `The manifest has ${bytes.length} bytes, and may have 5 MB at most.`,
    );
  }
  let document: unknown;
  try {
    document = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    document = (await import('./explain.ts')).parseTolerantly(bytes);
  }

  const { manifest, problems } =
    looksLikeManifest(document) && document.modules.length <= limits.modules
      ? { manifest: document, problems: [] }
      : (await import('./explain.ts')).checkManifest(document);
  if (hasKnownFields(manifest)) return { manifest, problems };
  // A warning is not worth a page that fails to start.
  const warnings = await import('./explain.ts').then(
    ({ describeUnknownFields }) => describeUnknownFields(manifest),
    () => [],
  );
  return { manifest, problems: [...problems, ...warnings] };
}
