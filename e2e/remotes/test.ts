import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test as base } from '../support/index.ts';
import { buildRemote, type RemoteProject } from './build-remote.ts';

export { expect };

/** The fields of an entry for a build in a folder at this URL, as its tool's docs would have a host name it. */
export function describeSource(
  url: string,
  dist: string,
  { tool, federation }: RemoteProject,
  useManifest = true,
) {
  if (useManifest && existsSync(join(dist, 'mf-manifest.json'))) return { entry: `${url}mf-manifest.json` };
  const expose = Object.keys(federation.exposes)[0];
  const file = ['remoteEntry.js', 'assets/remoteEntry.js'].find((path) => existsSync(join(dist, path)));
  return {
    entry: url + file,
    expose,
    ...(['vite', 'originjs'].includes(tool) ? { type: 'module' } : { container: federation.name }),
  };
}

/** Copies a project's build into a folder of an origin, and gives an entry that shows it as a tab of the calculator. */
export async function place(
  origin,
  name: string,
  project: RemoteProject,
  { folder = `${name}/`, useManifest = true } = {},
) {
  const dist = await buildRemote(project);
  cpSync(dist, join(origin.dir, folder), { recursive: true });
  const source = project.federation ? describeSource(origin.url + folder, dist, project, useManifest) : {};
  return { name, ...source, region: 'MathRegion', title: name };
}

export const list = (site, ...entries) => site.editManifest(({ modules }) => modules.push(...entries));

export async function open(page, name: string) {
  await page.getByRole('tab', { name, exact: true }).click();
  return page.getByRole('tabpanel', { name, exact: true });
}

/** Hooks, the stylesheet, both pictures and the lazy part with its own stylesheet. */
export async function expectWidgetWorks(panel, label: string, colour = 'rgb(1, 2, 3)') {
  await expect(panel.getByText(`${label} on React`)).toHaveCSS('color', colour);
  await panel.getByRole('button', { name: 'Count 0' }).click();
  await expect(panel.getByRole('button', { name: 'Count 1' })).toBeVisible();
  await expect(panel.getByRole('img', { name: 'Dot' })).toHaveJSProperty('naturalWidth', 1);
  await panel.getByRole('button', { name: 'More' }).click();
  await expect(panel.getByText(`More of ${label}`)).toHaveCSS('font-weight', '700');
}

export const test = base.extend({
  /** Module Federation's runtimes complain with warnings. */
  async page({ page }, provide) {
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await provide(page);
    expect(warnings.filter((text) => /Federation|singleton|sharing/.test(text))).toEqual([]);
  },
});
