// A program of its own, so that neither the test runner's loader nor its variables reach the build.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAndListInputs } from '../build/build.ts';
import { readProject } from '../project/read-project.ts';
import { toolchainFile } from '../project/read-toolchain.ts';
import { stampFile, stampOf } from './stamp.ts';

const [folder = '', site = ''] = process.argv.slice(2);
try {
  const project = readProject(folder, {});
  // The live release often has the version in package.json, and a page must be able to tell the two apart.
  const version = project.kind === 'module' ? `${project.version}-test` : project.version;
  const path = project.kind === 'module' ? `modules/${project.name}/${version}` : `shell/${version}`;
  const { inputs } = await buildAndListInputs({ folder, version, out: join(site, path) });
  const settings = readdirSync(folder).filter((file) => file === 'package.json' || toolchainFile.test(file));
  const files = [...inputs, ...settings.map((file) => join(folder, file))];
  writeFileSync(join(site, stampFile), JSON.stringify({ path, files, stamp: stampOf(files) }));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
