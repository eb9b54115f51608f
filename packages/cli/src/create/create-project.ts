import { moduleNameSchema } from '@mullion/manifest/internal';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as v from 'valibot';
import { check } from '../project/check.ts';
import { describeProject } from './describe-project.ts';
import { assertEmptyFolder, fillEmptyFolder } from './fill-empty-folder.ts';
import { nameAfterFolder } from './name-after-folder.ts';
import { readVendor, type Vendor } from './read-vendor.ts';
import { renderTemplate } from './render-template.ts';

export interface CreateOptions {
  readonly region: string;
  readonly shell?: boolean;
}

const nameSchema = v.pipe(
  moduleNameSchema,
  v.notValue('shell', "another, as 'shell' stands for a site's shell (to create one, add --shell)"),
);
const regionSchema = v.pipe(v.string(), v.regex(/^\S(.*\S)?$/, "a region's name, such as MathRegion"));

/** What common libraries need. It allows no script that the page did not allow before. */
const csp = { 'style-src': ["'unsafe-inline'"], 'script-src': ["'wasm-unsafe-eval'"], 'img-src': ['https:'] };

/** Writes a new module or shell, and returns its name. */
export function createProject(
  path: string,
  { region, shell }: CreateOptions,
  getVendor: () => Vendor = readVendor,
): string {
  const folder = resolve(path);
  assertEmptyFolder(folder);
  const name = nameAfterFolder(folder);
  if (!shell) check(nameSchema, name, "The module's name, taken from its folder,");
  check(regionSchema, region, '--region');

  const vendor = getVendor();
  const mullion = shell
    ? { shell, title: name, base: '/', csp }
    : { name, load: 'on-demand', views: [{ region, id: name, title: name, order: 100 }] };
  // The calculator's contracts are of use only to a module that goes into it.
  const libraries = shell ? ['@mullion/host'] : region === 'MathRegion' ? ['@mullion/calculator'] : [];
  const literals = new Map([
    ['project-name', name],
    ['RegionName', region],
  ]);
  const files = new Map<string, string | Buffer>([
    ...renderTemplate('project', literals),
    ...renderTemplate(shell ? 'shell' : 'module', literals),
    ['package.json', `${JSON.stringify(describeProject(name, mullion, libraries, vendor), null, 2)}\n`],
    ...[...vendor.files].map(([file, bytes]) => [join('vendor', file), bytes] as const),
  ]);

  fillEmptyFolder(folder, () => {
    for (const [file, content] of files) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), content);
    }
  });
  return name;
}
