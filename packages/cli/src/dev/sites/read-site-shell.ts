import type { ReleaseRecord } from '../../release/release-record.ts';
import { parseRecord, recordFile } from '../../site/releases/read-build.ts';
import { readBaseTag } from '../../page/base-tag.ts';
import type { Upstream } from './upstream.ts';

/** The record of the site's shell, if it can be had. The page names its folder, so no sign-in for the manifest is needed. */
export async function readSiteShell(upstream: Upstream): Promise<ReleaseRecord | undefined> {
  const get = async (path: string) =>
    Buffer.from(await (await upstream.fetch(path, { signal: AbortSignal.timeout(5000) })).arrayBuffer());
  try {
    const page = await get(upstream.page);
    const folder = /"(shell\/[^/"]+\/)"/.exec(String(page))?.[1];
    const base = readBaseTag(page) ?? upstream.page.replace(/[^/?]*(\?.*)?$/s, '');
    return folder === undefined ? undefined : parseRecord(await get(base + folder + recordFile), folder);
  } catch {
    return undefined;
  }
}
