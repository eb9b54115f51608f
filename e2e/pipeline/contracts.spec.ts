import { checkSite, promote, rollback, type Storage } from '@mullion/cli/internal';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkContracts } from '../../packages/cli/dist/contracts/check-contracts.js';
import { readManifestFile } from '../../packages/cli/dist/site/manifest/manifest-file.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { root } from '../../scripts/workspace/root.js';
import { test } from '../release/test.ts';
import { buildModule, buildShell, expect, runMullion, writeProject } from '../support/index.ts';

const file = 'mullion-contracts.json';
const readJson = (dist: string, name = file) => JSON.parse(readFileSync(join(dist, name), 'utf8'));
const listContracts = (dist: string): string[] =>
  readJson(dist).contracts.map(({ role, kind, id, name }: Record<string, string>) =>
    [role, kind, id, name].join(' ').trim(),
  );

const tokens = (total: string, methods: string) => `
  import { defineCollection, defineCommand, defineEvent, defineService } from '@mullion/infrastructure';
  export const added = defineEvent<{ total: ${total} }>('cart/added');
  export const prices = defineService<{ ${methods} }>('cart/prices');
  const prefix = 'cart';
  export const more = { pay: defineCommand<number>(\`\${prefix}/pay\`), tips: defineCollection<string>('cart/tips') };`;
const moduleWith = (body: string, top = '') => `import { defineModule } from '@mullion/infrastructure';
  import { added, prices, more } from './tokens.ts'; ${top}
  export default defineModule({ async activate({ events, services, commands }) { ${body} } });`;

test('TEAM-5 real builds: a changed payload or a renamed method is refused, and a method that nobody calls may go', async ({
  site,
}) => {
  const cart = (version: string, total: string, method: string) =>
    buildModule({
      name: 'cart',
      version,
      files: {
        'tokens.ts': tokens(total, `${method}(id: string): number`),
        'module.ts':
          moduleWith(`services.provide(prices, () => ({ ${method}: () => 5 })); events.publish(added, JSON.parse('1'));
      commands.register(more.pay, JSON.parse('1')); services.contribute(more.tips, 'a');
      services.provide(prices, () => JSON.parse('1'), { name: 'net' });`),
      },
    });
  const [first, second, badge] = await Promise.all([
    cart('1.0.0', 'number', 'priceOf'),
    cart('2.0.0', 'string', 'lookUp'),
    buildModule({
      name: 'badge',
      files: {
        'tokens.ts': tokens('number', 'priceOf(id: string): number; clear(): void'),
        'module.ts': moduleWith(
          `const { priceOf } = await services.load(prices); priceOf('a'); new Map().clear();
        commands.get(more.pay).execute(1); services.collection(more.tips); console.log(View);
        for (const each of [added]) events.publish(each, { total: 1 });
        events.subscribe(calculated, () => {});`,
          `import { useEvent } from '@mullion/infrastructure/react'; import { calculated } from '@mullion/calculator';
        const View = () => useEvent(added, () => {});`,
        ),
      },
    }),
  ]);
  expect(listContracts(first)).toEqual([
    'gives collection cart/tips',
    'takes command cart/pay',
    'gives event cart/added',
    'gives service cart/prices net',
    'gives service cart/prices',
  ]);
  expect(listContracts(badge)).toEqual([
    'takes collection cart/tips',
    'gives command cart/pay',
    'takes event calculator/calculated',
    'takes event cart/added',
    'takes service cart/prices',
  ]);

  await site.publish(first);
  expect((await site.publish(badge)).warnings).toEqual([
    expect.stringMatching(/chooses a token as it runs: src\/module.ts/),
  ]);
  const refused = await site.run('publish', second, '--no-verify');
  expect(refused.ok).toBe(false);
  expect(refused.stderr).toContain(
    "cart 2.0.0 sends the event 'cart/added', and badge 1.0.0 hears it: 'total' is string, where number is expected.",
  );
  expect(refused.stderr).toContain(
    "cart 2.0.0 provides the service 'cart/prices', and badge 1.0.0 uses it: 'priceOf' is missing.",
  );
  expect(await site.storage.listFolders('modules/cart')).toEqual(['1.0.0']);
  expect(await site.run('publish', second, '--no-verify', '--break-contracts')).toMatchObject({
    ok: true,
    stderr: expect.stringContaining('priceOf'),
  });
});

test("TEAM-5 a shell's build records its contracts too", async () => {
  const main = `import { bootstrap } from '@mullion/host'; import { prices } from './tokens.ts';
    bootstrap({ shell: () => null }).context.services.provide(prices, () => ({}));`;
  const dist = await buildShell({ files: { 'tokens.ts': tokens('1', ''), 'main.tsx': main } });
  expect(listContracts(dist)).toEqual(['gives service cart/prices']);
  expect(readFileSync(join(dist, 'index.html'), 'utf8')).not.toContain(file);
});

test('TEAM-5 a build loads TypeScript only for tokens, passes without it, and is the same in any folder', async ({
  tempDir,
}) => {
  async function build(place: string, body: string) {
    const files = { 'tokens.ts': tokens('1', ''), 'module.ts': moduleWith(body) };
    const folder = writeProject(join(tempDir, place), { mullion: { name: 'a' }, files });
    const { ok, stderr } = await runMullion(['build'], folder);
    expect(ok, stderr).toBe(true);
    return { stderr, dist: join(folder, 'dist') };
  }
  writeWhole(join(tempDir, 'broken/node_modules/typescript/package.json'), '{ "version": "0.1.0" }');
  writeWhole(join(tempDir, 'broken/node_modules/typescript/index.js'), 'throw new Error("Loaded.");');
  writeWhole(join(tempDir, 'sound/package.json'), '{}');
  symlinkSync(join(root, 'node_modules'), join(tempDir, 'sound/node_modules'), 'junction');
  const use = 'events.subscribe(added, () => {});';
  const [plain, broken, bare, one, other] = await Promise.all([
    build('broken/plain', 'new Map().get(1);'),
    build('broken/user', use),
    build('bare', use),
    build('sound/one', use),
    build('sound/far/other', use),
  ]);
  expect([plain.stderr, bare.stderr]).toEqual(['', '']);
  expect(broken.stderr).toMatch(/none is recorded: Loaded/);
  for (const { dist } of [plain, broken, bare]) expect(existsSync(join(dist, file))).toBe(false);
  expect(readJson(one.dist, 'release.json').files[file]).toMatch(/^sha384-/);
  expect(readJson(one.dist, 'release.json')).toEqual(readJson(other.dist, 'release.json'));
});

/** The files of a release that sends or hears one event, with these fields. */
function event(role: string, fields: Record<string, string>) {
  const type = {
    kind: 'object',
    fields: Object.entries(fields).map(([name, kind]) => ({ name, type: { kind, what: 'generic' } })),
  };
  return {
    files: {
      [file]: JSON.stringify({ formatVersion: 1, contracts: [{ kind: 'event', id: 'e', role, type }] }),
    },
  };
}
const [sends, hears] = [
  (fields: Record<string, string>) => event('gives', fields),
  (fields: Record<string, string>) => event('takes', fields),
];
const broken = { code: 'CONTRACT_BROKEN' };

test('TEAM-5 an addition passes, and a rollback may not take it from those who read it', async ({
  site,
  dist,
}) => {
  await site.publish(dist.module('cart', '1', sends({ a: 'number' })));
  const reader = dist.module('badge', '1', hears({ a: 'number', b: 'string' }));
  await expect(site.publish(reader, { dryRun: true })).rejects.toMatchObject(broken);
  await site.publish(dist.module('cart', '2', sends({ a: 'number', b: 'string' })));
  expect((await site.publish(reader)).warnings).toEqual([]);
  await expect(rollback(site.storage, 'cart')).rejects.toMatchObject(broken);
  expect(await site.run('rollback', 'cart', '--break-contracts')).toMatchObject({ ok: true });

  const problem = { ...broken, level: 'error', module: 'badge' };
  expect(await checkSite(site.storage)).toContainEqual(expect.objectContaining(problem));
  expect((await site.publish(dist.module('cart', '3', sends({ a: 'number' })))).warnings).toEqual([
    expect.stringContaining('broken before'),
  ]);
  await expect(site.publish(dist.module('cart', '4', sends({ a: 'string' })))).rejects.toMatchObject(broken);
});

test('TEAM-5 canaries and the shell count, and a canary can always be taken back or promoted', async ({
  site,
  dist,
}) => {
  await site.publish(dist.shell('1', sends({ a: 'number' })));
  await site.publish(dist.module('badge', '1', hears({})));
  await site.publish(dist.module('badge', '2', hears({ a: 'number' })), { canary: 5 });
  await expect(site.publish(dist.shell('2', sends({})))).rejects.toThrow(/shell 2 .* badge 2 \(canary\)/);
  await site.publish(dist.shell('2', sends({})), { breakContracts: true });
  await expect(site.publish(dist.module('badge', '3', hears({ a: 'number' })))).rejects.toMatchObject(broken);
  expect(await promote(site.storage, 'badge', { dryRun: true })).toMatchObject({ wouldChange: true });
  expect(await rollback(site.storage, 'badge')).toMatchObject({ changed: true, warnings: [] });
});

test('TEAM-5 both sides may change in one revision', async ({ site, dist }) => {
  const manifests = [];
  for (const a of ['number', 'string']) {
    await site.publish(dist.module('cart', a, sends({ a })), { breakContracts: true });
    await site.publish(dist.module('badge', a, hears({ a })));
    manifests.push((await readManifestFile(site.storage)).document);
  }
  const [before, after] = manifests;
  expect(before && after && (await checkContracts(site.storage, before, after))).toEqual([]);
});

test('TEAM-5 what cannot be compared passes with a note', async ({ site, dist }) => {
  await site.publish(dist.module('badge', '1', hears({ a: 'number' })));
  const cases = [
    [sends({ a: 'opaque' }), /'a' is generic/],
    [{}, /cart 1: no types are recorded/],
    [{ files: { [file]: '{' } }, /damaged/],
    [{ files: { [file]: '{ "formatVersion": 2, "contracts": [] }' } }, /later mullion/],
    [sends({ a: 'novel' }), /later mullion/],
  ] as const;
  for (const [index, [fields, note]] of cases.entries())
    expect((await site.publish(dist.module('cart', String(index), fields))).warnings).toEqual([
      expect.stringMatching(note),
    ]);
  await site.publish(dist.module('old', '1'));
  expect((await site.publish(dist.module('badge', '2', hears({})))).warnings.join()).toMatch(
    /old 1: no types/,
  );
});

test("TEAM-5 a build without contracts makes no request for another module's release", async ({
  site,
  dist,
}) => {
  await site.publish(dist.module('badge', '1', hears({})));
  const before = (await readManifestFile(site.storage)).document;
  await site.publish(dist.module('plain', '1'));
  const paths: string[] = [];
  const storage: Storage = {
    ...site.storage,
    read: (path) => {
      paths.push(path);
      return site.storage.read(path);
    },
  };
  await checkContracts(storage, before, (await readManifestFile(site.storage)).document);
  expect(paths).toEqual(['modules/plain/1/release.json']);
});
