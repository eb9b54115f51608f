import { MullionError, type Logger } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';
import { readManifest } from '@mullion/manifest';
import { within } from '../loader/within.ts';
import { readRecord, writeRecord } from './browser-record.ts';
import type { Catalog, CatalogContent } from './catalog.ts';
import { fetchManifest, type EarlyDocument } from './fetch-manifest.ts';
import { getBase } from './get-base.ts';
import { judgeRevision, type Revisions } from './judge-revision.ts';

const timeout = 6000;
const isDenial = (status: number) => status === 401 || status === 403;
const pollInDoubt = 30_000;

export interface ManifestOptions {
  /** Takes the place of the browser's, as to add a token. */
  fetch?(url: string, init: RequestInit): Promise<Response>;
  /** Called when the server starts to answer 401 or 403. Without it, the page shows a notice. */
  onDenied?(status: number): void;
}

/** The modules of a JSON manifest. While it can't be read, the last good one of this browser stands in. */
export function createManifestCatalog(address: string | URL, options: ManifestOptions = {}): Catalog {
  const url = new URL(address, getBase()).href;
  const sharedKey = `manifest:${url}`;
  let current: CatalogContent | undefined;
  let currentBytes: Uint8Array | undefined;
  let revisions: Revisions = {};
  let recheck: ReturnType<typeof setTimeout> | undefined;
  let denial: CatalogContent | undefined;
  let lastComplaint: string | undefined;

  function request(signal: AbortSignal) {
    const early = (document as EarlyDocument).mullionManifest;
    if (early?.url !== url || options.fetch) return fetchManifest(url, signal, options.fetch);
    delete (document as EarlyDocument).mullionManifest;
    // The user may have signed in since.
    return early.response.then((response) =>
      isDenial(response.status) ? fetchManifest(url, signal) : response,
    );
  }

  /** Nothing that the last user was given may stand in for the next one's manifest. */
  function deny(status: number, recordKey: string): CatalogContent {
    writeRecord(recordKey, undefined);
    [currentBytes, revisions] = [undefined, {}];
    if (current && current === denial) return current;
    const error = new MullionError(
      'MANIFEST_DENIED',
      `The server answered ${status} for the manifest. Sign in again.`,
    );
    if (options.onDenied) setTimeout(options.onDenied, 0, status);
    return (denial = {
      modules: [],
      isDenied: true,
      settings: { pollSeconds: current?.settings?.pollSeconds },
      failure: options.onDenied ? undefined : error,
    });
  }

  async function download(recordKey: string) {
    clearTimeout(recheck);
    const controller = new AbortController();
    const late = () => new Error(`The manifest did not come within ${timeout / 1000} seconds.`);
    const { status, bytes, base, isPrivate } = await within(request(controller.signal), {
      limit: timeout,
      late,
    })
      .catch((cause) => {
        const message =
          cause instanceof TypeError ? 'The manifest could not be reached.' : describeError(cause);
        throw new MullionError('MANIFEST_UNREACHABLE', message, { cause });
      })
      .finally(() => controller.abort());
    if (isDenial(status)) return deny(status, recordKey);
    if (status > 299)
      throw new MullionError('MANIFEST_UNREACHABLE', `The server answered ${status} for the manifest.`);
    if (
      current &&
      bytes.length === currentBytes?.length &&
      bytes.every((byte, at) => byte === currentBytes?.[at])
    ) {
      revisions = { followed: revisions.followed };
      return current;
    }
    const { manifest, problems } = await readManifest(bytes);
    // No shared cache has had a private one, and another user's may well have a lower revision.
    revisions = judgeRevision(isPrivate ? {} : revisions, manifest.revision, Date.now());
    if (current && revisions.doubt) {
      // However seldom the page polls, it must find out soon whether the site was restored.
      recheck = setTimeout(() => dispatchEvent(new Event('mullion:check')), pollInDoubt);
      return current;
    }
    const content = { modules: manifest.modules, settings: manifest.settings, shell: manifest.shell, base };
    currentBytes = bytes;
    // In a later task, as writing to storage is slow and start-up needn't wait for it.
    setTimeout(
      () =>
        currentBytes && writeRecord(recordKey, isPrivate && recordKey === sharedKey ? undefined : content),
    );
    // So that a page which started from the record has nothing to do.
    const isAsRecalled = problems.length === 0 && JSON.stringify(content) === JSON.stringify(current);
    return current && isAsRecalled ? current : { ...content, problems };
  }

  return {
    async read(logger: Logger, storageName?: string) {
      const recordKey = storageName === undefined ? sharedKey : `${sharedKey} ${storageName}`;
      if (!current && (current = (document as EarlyDocument).mullionStored?.recall(url, recordKey)))
        return current;
      try {
        current = await download(recordKey);
        lastComplaint = undefined;
      } catch (cause) {
        const stored = current ?? readRecord<CatalogContent>(recordKey);
        if (!Array.isArray(stored?.modules)) throw cause;
        current = stored;
        // Once for an outage, not at every poll.
        if (lastComplaint !== (lastComplaint = describeError(cause))) {
          const message = `${lastComplaint} The last good manifest is used.`;
          logger.log({
            level: 'error',
            phase: 'catalog',
            code: (cause as MullionError).code,
            message,
            cause,
          });
        }
      }
      return current;
    },
  };
}
