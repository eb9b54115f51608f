import { cpSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { listBuilderFiles } from '../../scripts/sites/build-inputs.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, test, writeProject } from '../support/index.ts';

const readScript = (build) => readFileSync(join(build, 'remote-entry.js'), 'utf8');

/** Every file whose change makes the cache build this folder again, besides its own. */
async function listInputs(folder) {
  const entry = (await buildCached(join(root, folder))).replace(/-\w+$/, '.json');
  const { inputs } = JSON.parse(readFileSync(entry, 'utf8'));
  return [...inputs, ...listBuilderFiles()].map((file) => relative(root, file));
}

test('a fixture is built again when a file that it contains has changed, and only then', async ({
  tempDir,
}) => {
  const library = join(tempDir, 'library');
  writeWhole(join(library, 'used.js'), 'export const word = "first";');
  const source = `import { word } from ${JSON.stringify(join(library, 'used.js'))};
    export const activate = () => console.log(word, import.meta.env.VITE_WORD);`;
  const project = writeProject(join(tempDir, 'one'), {
    mullion: { name: 'a' },
    files: { 'module.ts': source },
  });
  const first = await buildCached(project);

  writeWhole(join(library, 'unused.js'), 'export {};');
  cpSync(project, join(tempDir, 'two'), { recursive: true, verbatimSymlinks: true });
  expect(await buildCached(project)).toBe(first);
  expect(await buildCached(join(tempDir, 'two')), 'the same project in another folder').toBe(first);

  writeWhole(join(library, 'used.js'), 'export const word = "second";');
  expect(readScript(await buildCached(project))).toContain('second');
  writeWhole(join(project, '.env'), 'VITE_WORD=third');
  expect(readScript(await buildCached(project))).toContain('third');
});

test('no stale build comes of a hidden folder, a variable, or a save during the build', async ({
  tempDir,
}) => {
  const source = `import { word } from './.made/word.ts';
    export const activate = () => console.log(word, import.meta.env.VITE_WORD);`;
  writeProject(tempDir, { mullion: { name: 'b' }, files: { 'module.ts': source, '.made/word.ts': '' } });
  const save = (path, text) => writeWhole(join(tempDir, 'src', path), text);
  for (const word of ['first', 'second']) {
    save('.made/word.ts', `export const word = '${word}';`);
    expect(readScript(await buildCached(tempDir))).toContain(word);
  }

  process.env.VITE_WORD = 'third';
  try {
    const log = () => save('module.ts', 'export const activate = () => console.log("undone");');
    expect(readScript(await buildCached(tempDir, { log }))).toContain('undone');
    save('module.ts', source);
    expect(readScript(await buildCached(tempDir))).toContain('third');
  } finally {
    delete process.env.VITE_WORD;
  }
});

test("a module's build rests on neither the host nor the release commands, and a shell's on the host", async () => {
  const [module, shell] = [await listInputs('apps/calculator/math'), await listInputs('apps/hosted/shell')];
  expect(module.filter((file) => /^packages\/(host\/dist|cli\/dist\/(commands|verify))/.test(file))).toEqual(
    [],
  );
  expect(module).toEqual(
    expect.arrayContaining([
      'infrastructure/calculator/dist/events.js',
      'packages/cli/dist/styles/style-loader.js',
    ]),
  );
  // One of the page's own scripts, and a sheet that the page's template links.
  expect(shell).toEqual(
    expect.arrayContaining([
      'packages/host/dist/preload/preload-shell.js',
      'infrastructure/design/src/tokens.css',
    ]),
  );
});
