import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, test } from '../stacks/test.ts';
import { writeTeamProject } from '../stacks/write-team-project.ts';
import { mullionBin, runMullion } from '../support/run-mullion.ts';

const sections = readFileSync(join(root, 'docs/guides/splitting.md'), 'utf8').split(/^## /m);

const common = {
  'node_modules/@acme/ui/package.json':
    '{ "name": "@acme/ui", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'node_modules/@acme/ui/index.js': `import { createContext, createElement, use } from 'react';
    const Colour = createContext('black');
    export const Theme = ({ children }) => createElement(Colour, { value: 'rgb(0, 0, 128)' }, children);
    export const Title = ({ children }) => createElement('h1', { style: { color: use(Colour) } }, children);`,
  'src/tasks.jsx': `import { Title } from '@acme/ui';
    import { Link, Route, Routes } from 'react-router';
    export const Tasks = () => (
      <Routes>
        <Route index element={<><Title>All tasks</Title><Link to="5">Fifth</Link></>} />
        <Route path="5" element={<Title>Task 5</Title>} />
      </Routes>
    );`,
};
const application = {
  ...common,
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/src/main.jsx"></script>',
  'src/users.jsx': `import { Title } from '@acme/ui'; export const Users = () => <Title>All users</Title>;`,
  'src/main.jsx': `import { createRoot } from 'react-dom/client'; import { App } from './app.jsx';
    createRoot(document.getElementById('root')).render(<App />);`,
};

test('PRT-15 a Vite application gives one page to a module, and works after each step of the guide', async ({
  page,
  tempDir,
  start,
}) => {
  test.setTimeout(240_000);
  writeTeamProject(join(tempDir, 'admin'), { shell: true, packages: ['react-router'], files: application });
  writeTeamProject(join(tempDir, 'tasks'), { packages: ['react-router'], files: common });

  async function follow(step) {
    for (const [, language, code] of sections[step].matchAll(/^```(\w+)\n(.*?)^```/gms)) {
      const [first, ...lines] = code.trim().split('\n');
      const path = join(tempDir, first.replace(/^(\/\/|cd) /, ''));
      if (language === 'jsx') writeWhole(path, code);
      else if (language === 'jsonc') {
        const fields = JSON.parse(lines.join('').replace(/,\s*}/g, '}'));
        const description = JSON.parse(readFileSync(path, 'utf8'));
        const dependencies = { ...description.dependencies, '@acme/ui': '^1.0.0' };
        writeWhole(path, JSON.stringify({ ...description, dependencies, ...fields }));
      } else
        for (const line of lines) {
          const { ok, stderr } = await runMullion(line.split(' ').slice(2), path);
          expect(ok, stderr).toBe(true);
        }
    }
  }

  async function walk(url) {
    const click = (name) => () => page.getByRole('link', { name }).click();
    await page.goto(url);
    await expect(page.getByRole('heading')).toHaveText('Welcome');
    for (const [act, heading, marked] of [
      [click('Tasks'), 'All tasks', 'Tasks'],
      [click('Fifth'), 'Task 5', 'Tasks'],
      [click('Users'), 'All users', 'Users'],
      [() => page.goBack(), 'Task 5', 'Tasks'],
      [() => page.reload(), 'Task 5', 'Tasks'],
    ]) {
      await act();
      await expect(page.getByRole('heading')).toHaveText([heading]);
      await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(0, 0, 128)');
      await expect(page.locator('[aria-current]')).toHaveText(marked);
    }
  }

  await follow(0);
  const vite = await import(pathToFileURL(createRequire(join(root, 'e2e/remotes/')).resolve('vite')).href);
  const config = { root: join(tempDir, 'admin'), logLevel: 'silent', build: { outDir: 'vite' } };
  await vite.build(config);
  const server = await vite.preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  await walk(server.resolvedUrls.local[0]).finally(() => server.close());

  await follow(1);
  const site = join(tempDir, 'site');
  const { url } = await start([mullionBin, 'serve', site, '--port', '0'], tempDir);
  await walk(url);
  for (const step of [2, 3]) {
    await follow(step);
    await walk(url);
  }
  expect(existsSync(join(site, 'modules/tasks/1.0.0'))).toBe(true);
  await expect(page.locator('[data-mullion-module=tasks]').getByRole('heading')).toHaveText('Task 5');
});
