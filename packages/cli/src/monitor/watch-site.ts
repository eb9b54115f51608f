import { limits } from '@mullion/manifest/internal';
import { setTimeout } from 'node:timers/promises';
import { manifestPath, readManifestFile } from '../site/manifest/manifest-file.ts';
import type { Storage } from '../storage/storage.ts';
import type { Ledger } from './counts/ledger.ts';
import { noteListing } from './counts/note-listing.ts';
import type { Problems } from './create-problems.ts';
import { repeat } from './repeat.ts';
import { within } from './within.ts';

export interface SiteWatch {
  /** Waits for a reading of the manifest that begins after this call. Tells whether that succeeded in time. */
  look(): Promise<boolean>;
  stop(): void;
}

/** The milliseconds between two readings: as a rule, and at the least. A bucket charges for each. */
const pauses = { near: { usual: 1000, least: 5 }, far: { usual: 5000, least: 500 } };

/** Keeps the ledger up with the manifest. It rejects only for a site that has never been read, which is likely a typo. */
export async function watchSite(storage: Storage, ledger: Ledger, problems: Problems): Promise<SiteWatch> {
  const { usual, least } = pauses[storage.kind === 'folder' ? 'near' : 'far'];
  let known: Buffer | undefined;

  async function read() {
    const stored = await storage.read(manifestPath, limits.bytes);
    if (stored && known?.equals(stored.bytes)) return;
    const { entries } = await readManifestFile({ ...storage, read: () => Promise.resolve(stored) });
    noteListing(ledger, entries, Date.now());
    known = stored?.bytes;
  }

  let rested: Promise<unknown> = Promise.resolve();
  let next: Promise<boolean> | undefined;

  function readAndRest() {
    next = undefined;
    const start = performance.now();
    const reading = problems.watch('The site cannot be read, so new releases are not counted.', read());
    // However large the manifest, a flood of unlisted reports can't keep the monitor reading it.
    const rest = () => Math.max(least, Math.min(usual, 4 * (performance.now() - start)));
    rested = reading.then(() => setTimeout(rest(), undefined, { ref: false }));
    return reading;
  }

  const look = async () => (await within(3000, (next ??= rested.then(readAndRest)))) ?? false;
  await (ledger.modules.size > 0 ? look() : read());
  const stop = repeat(usual, look);
  return { look, stop: () => void stop() };
}
