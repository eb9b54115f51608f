import type { Storage } from '../../storage/storage.ts';
import { openTrail } from './open-trail.ts';

// Jest can't load it, and only a writer of the log needs it.
jest.mock('p-map', () => ({}));

test('F-67 all who ask about one manifest share one walk, wherever each stops', async () => {
  const entry = (version: number) => ({
    name: 'a',
    version: `${version}`,
    entry: `modules/a/${version}/a.js`,
  });
  const steps = [1, 2, 3].map((revision) => ({
    name: 'a',
    revision,
    before: revision > 1 ? entry(revision - 1) : undefined,
    after: entry(revision),
  }));
  const log = { bytes: Buffer.from(JSON.stringify({ formatVersion: 1, steps })) };
  const listFolders = jest.fn(async () => []);
  const read = async (path: string) => (path === '.log/a.json' ? log : undefined);
  const storage = { read, list: async () => [], listFolders } as unknown as Storage;
  const trail = openTrail(storage, 'a', { isExact: true });
  const document = { revision: 3, modules: [entry(3)] };

  const seen = [];
  for (const last of [3, 1, 2])
    for await (const { revision } of trail(document)) {
      seen.push(revision);
      if (revision === last) break;
    }
  expect(seen).toEqual([3, 3, 2, 1, 3, 2]);
  expect(listFolders).toHaveBeenCalledTimes(1);
});
