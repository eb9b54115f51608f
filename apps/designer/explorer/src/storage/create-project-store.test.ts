/** @jest-environment node */
import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { createProjectStore } from './create-project-store.ts';

const project = { id: 'shop', name: 'Shop', osVersion: '5.0', device: 'Bold 9700' };
const folder = { id: 'forms', kind: 'folder', name: 'forms' };
const home = { id: 'home', kind: 'screen', name: 'Home', folderId: 'forms', content: 'first' };
let here, there;

const contents = async () => (await here.readAll('shop')).map(({ path, content }) => [path, content]);
const untouched = [
  ['forms', undefined],
  ['forms/Home.xml', 'first'],
];

async function withDatabase(version, action) {
  const database = await openDB('mullion-designer', version);
  return Promise.resolve(action(database)).finally(() => database.close());
}

beforeEach(async () => {
  globalThis.indexedDB = new IDBFactory();
  [here, there] = [createProjectStore(() => {}), createProjectStore(() => {})];
  await here.create(project, [folder, home]);
});
afterEach(() => jest.restoreAllMocks());

it('lets only the first of two writes from one revision through', async () => {
  await there.list();
  const writes = await Promise.allSettled([
    here.writeFile(project, 'home', 'mine', 1),
    there.writeFile(project, 'home', 'theirs', 1),
  ]);
  expect(writes).toMatchObject([{ value: 2 }, { reason: { code: 'FILE_CHANGED' } }]);
  expect(await there.readFile('shop', 'home')).toMatchObject({ content: 'mine', revision: 2 });
});

it('keeps both files when two browser tabs add one name', async () => {
  await Promise.all([here, there].map((store, n) => store.addFiles(project, [{ ...home, id: `${n}` }])));
  expect((await contents()).map(([path]) => path)).toEqual(
    expect.arrayContaining(['forms/Home.xml', 'forms/Home 2.xml', 'forms/Home 3.xml']),
  );
});

it('deletes a folder with its contents, unless one was saved since the user looked', async () => {
  const gone = [];
  const remove = (seen) => here.deleteFile(project, 'forms', seen, ({ path }) => gone.push(path));
  const seen = await here.readAll('shop');
  await there.writeFile(project, 'home', 'newer', 1);
  await expect(remove(seen)).rejects.toMatchObject({ code: 'FILE_CHANGED' });

  await remove(await here.readAll('shop'));
  expect(gone).toEqual(['forms', 'forms/Home.xml']);
  expect(await withDatabase(1, (database) => database.count('contents'))).toBe(0);
  await expect(there.writeFile(project, 'home', 'late', 2)).rejects.toMatchObject({ code: 'FILE_GONE' });
});

it('deletes one project and no other, and takes work for it afterwards', async () => {
  await here.create({ ...project, id: 'shop2' }, [folder, home]);
  await there.delete('shop');
  expect(await withDatabase(1, (database) => database.getAllKeys('contents'))).toEqual([['shop2', 'home']]);
  await here.addFiles(project, [{ ...home, folderId: undefined }]);
  expect(await contents()).toEqual([['Home.xml', 'first']]);
});

it('undoes the whole of a write that fails halfway', async () => {
  const { put } = IDBObjectStore.prototype;
  jest.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...values) {
    if (this.name === 'projects') throw new DOMException('', 'QuotaExceededError');
    return put.apply(this, values);
  });
  await expect(here.writeFile(project, 'home', 'second', 1)).rejects.toMatchObject({ code: 'STORAGE_FULL' });
  expect(await contents()).toEqual(untouched);
});

it('refuses a write that an import would refuse', async () => {
  await expect(here.writeFile(project, 'home', 'é'.repeat(5_000_001), 1)).rejects.toThrow('limit of 10 MB');
  expect(await contents()).toEqual(untouched);
});

it('explains blocked storage, and works once it is allowed', async () => {
  jest.spyOn(indexedDB, 'open').mockImplementationOnce(() => {
    throw new DOMException('', 'SecurityError');
  });
  await expect(there.list()).rejects.toMatchObject({ code: 'STORAGE_BLOCKED' });
  expect(await there.list()).toHaveLength(1);
});

it.each([
  ['PROJECT_NEWER', { id: 'shop', formatVersion: 2, pages: [] }],
  ['PROJECT_DAMAGED', { ...project, formatVersion: 1, files: [null] }],
])('never touches a record that gives %s', async (code, record) => {
  await withDatabase(1, (database) => database.put('projects', record));
  for (const action of [
    () => here.read('shop'),
    () => here.writeFile(project, 'home', 'second', 1),
    () => here.addFiles(project, [folder]),
    () => here.delete('shop'),
  ]) {
    await expect(action()).rejects.toMatchObject({ code });
  }
  expect(await here.list()).toEqual([record]);
});

it('makes way for a newer database, and then leaves it alone', async () => {
  await withDatabase(2, () => {});
  await expect(here.list()).rejects.toMatchObject({ code: 'PROJECT_NEWER' });
});
