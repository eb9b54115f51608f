import { listSite, openStorage, publish, type PublishOptions, type Storage } from '@mullion/cli/internal';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, sep } from 'node:path';
import { reasonToSkip } from '../../scripts/checks/programs.js';
import { startObjectStore } from '../../scripts/checks/start-object-store.js';
import { buildSite } from '../../scripts/sites/build-site.js';
import { listFiles } from '../../scripts/workspace/list-files.js';
import { root } from '../../scripts/workspace/root.js';
import { runMullion, test as base } from '../support/index.ts';
import { startMockStore, type MockStore, type Quirks } from '../support/start-mock-store.ts';
import { createDistWriter } from './write-dist.ts';

export type Kind = 'folder' | 'bucket';

function describeSite(storage: Storage) {
  const text = async (path: string) => (await storage.read(path))?.bytes.toString();
  const entry = async (name: string) => (await listSite(storage)).modules.find((each) => each.name === name);
  return {
    storage,
    address: storage.address,
    text,
    entry,
    /** Without verification, unless the options ask for it. */
    publish: (dist: string, options?: PublishOptions) =>
      publish(storage, dist, { verify: false, ...options }),
    /** Runs the real command on it. */
    run: (...args: string[]) => runMullion([...args, '--site', storage.address]),
    /** The versions of a module's live release, fallback and canary. */
    async versions(name: string) {
      const found = await entry(name);
      return [found, found?.fallback, found?.canary].map((release) => release?.version ?? '-').join(' ');
    },
    async edit(
      change: (manifest: { modules: Record<string, unknown>[] } & Record<string, unknown>) => unknown,
    ) {
      const manifest = JSON.parse((await text('manifest.json')) ?? '');
      change(manifest);
      await storage.write('manifest.json', Buffer.from(JSON.stringify(manifest)));
    },
    async copyIn(folder: string, target = '') {
      for (const file of listFiles(folder)) {
        await storage.write(target + relative(folder, file).replaceAll(sep, '/'), readFileSync(file));
      }
    },
  };
}
export type TestSite = ReturnType<typeof describeSite>;

interface Fixtures {
  kind: Kind;
  createSite(): Promise<TestSite>;
  /** An empty site. */
  site: TestSite;
  /** The same site, holding the calculator's shell and no module. */
  calculator: TestSite;
  dist: ReturnType<typeof createDistWriter>;
  /** A mock store, and a way to run the real command on the site in it. */
  openMock(quirks?: Quirks): Promise<MockStore & { run: TestSite['run'] }>;
}

export const test = base.extend<Fixtures, { openBucket(): Promise<string> }>({
  kind: ['folder', { option: true }],

  // The store starts when a test first asks for it, and serves the worker's later tests too.
  openBucket: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
    async ({}, provide) => {
      let store: Awaited<ReturnType<typeof startObjectStore>> | undefined;
      await provide(async () => {
        if (!store) {
          store = await startObjectStore();
          Object.assign(process.env, store.env);
          const { S3 } = createRequire(join(root, 'packages/cli/package.json'))('@aws-sdk/client-s3');
          const client = new S3({ endpoint: store.endpoint, forcePathStyle: true });
          await client.createBucket({ Bucket: 'sites' });
          const Statement = [
            { Effect: 'Allow', Principal: '*', Action: 's3:GetObject', Resource: 'arn:aws:s3:::sites/*' },
          ];
          await client.putBucketPolicy({
            Bucket: 'sites',
            Policy: JSON.stringify({ Version: '2012-10-17', Statement }),
          });
        }
        return 's3://sites';
      });
      await store?.stop();
    },
    { scope: 'worker' },
  ],

  async createSite({ kind, tempDir, openBucket }, provide) {
    const reason = kind === 'bucket' ? reasonToSkip('ceph') : undefined;
    test.skip(Boolean(reason), reason);
    const parent = kind === 'bucket' ? await openBucket() : tempDir;
    await provide(async () => describeSite(await openStorage(`${parent}/${randomUUID()}`)));
  },

  site: async ({ createSite }, provide) => provide(await createSite()),

  async calculator({ site, tempDir }, provide) {
    await buildSite('calculator', join(tempDir, 'calculator'));
    const { shell } = JSON.parse(readFileSync(join(tempDir, 'calculator/manifest.json'), 'utf8'));
    await site.publish(join(tempDir, 'calculator/shell', shell.version));
    await provide(site);
  },

  async openMock({ tempDir }, provide) {
    const stores: MockStore[] = [];
    await provide(async (quirks) => {
      const store = await startMockStore(quirks);
      stores.push(store);
      return {
        ...store,
        run: (...args) => runMullion([...args, '--site', 's3://bucket/site'], tempDir, store.env),
      };
    });
    for (const store of stores) store.stop();
  },

  dist: ({ tempDir }, provide) => provide(createDistWriter(tempDir)),
});

/** Where the object store itself serves a bucket's site. */
export const bucketUrl = ({ address }: TestSite) =>
  `${process.env.AWS_ENDPOINT_URL}/${address.slice('s3://'.length)}/`;
