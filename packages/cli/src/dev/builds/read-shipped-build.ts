import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ReleaseRecord } from '../../release/release-record.ts';
import { identify, type DevBuild } from './dev-build.ts';

const cli = new URL('../../../', import.meta.url);

/** A build that comes with the CLI. In Mullion's own checkout it is first brought up to date. */
export async function readShippedBuild(name: 'harness' | 'inspector'): Promise<DevBuild | undefined> {
  const builder = new URL('../../scripts/sites/build-cli-assets.js', cli);
  if (existsSync(builder) && existsSync(new URL(`../../tools/${name}`, cli))) {
    const { buildCliAssets } = (await import(builder.href)) as {
      buildCliAssets(names: string[]): Promise<void>;
    };
    await buildCliAssets([name]);
  }

  const folder = fileURLToPath(new URL(`assets/${name}`, cli));
  if (!existsSync(join(folder, 'release.json'))) return;
  const record = JSON.parse(readFileSync(join(folder, 'release.json'), 'utf8')) as ReleaseRecord;
  const files = new Map(Object.keys(record.files).map((path) => [path, readFileSync(join(folder, path))]));
  return identify({ record, files, warnings: [] });
}
