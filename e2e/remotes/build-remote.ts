import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { hashFiles } from '../../scripts/workspace/hash-files.js';
import { root } from '../../scripts/workspace/root.js';
import { withLock } from '../../scripts/workspace/with-lock.js';

const here = join(root, 'e2e/remotes');
const runner = join(here, 'run-bundler.js');
const { devDependencies } = JSON.parse(readFileSync(join(here, 'package.json'), 'utf8'));
const tooling = hashFiles(
  [runner, join(here, 'build-remote.ts')],
  Object.keys(devDependencies).map((name) => versionAt(join(here, 'node_modules', name))),
);

function versionAt(folder: string): string {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
}

export interface RemoteProject {
  readonly tool: 'webpack' | 'enhanced' | 'rsbuild' | 'vite' | 'originjs';
  /** The options of the tool's federation plugin. Without them, it is a plain library or page. */
  readonly federation?: object;
  readonly publicPath?: string;
  readonly entry?: string;
  /** More of the bundler's own configuration. */
  readonly config?: object;
  readonly react?: 16 | 17 | 18;
  /** By path from the project's folder. Those under node_modules/ are packages of the team's own. */
  readonly files: Record<string, string | Uint8Array>;
}

function writeProject(folder: string, { files, react, ...remote }: RemoteProject) {
  const dependencies: Record<string, string> = {};
  for (const name of Object.keys(devDependencies)) {
    const installed = react && /^react(-dom)?$/.test(name) ? `${name}-${react}` : name;
    const source = join(here, 'node_modules', installed);
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(source), link, 'junction');
    dependencies[name] = `^${versionAt(link)}`;
  }
  // Every project has the same name, as those made from one template do.
  writeWhole(join(folder, 'package.json'), JSON.stringify({ name: 'app', version: '1.0.0', dependencies }));
  writeWhole(join(folder, 'remote.json'), JSON.stringify(remote));
  for (const [path, content] of Object.entries(files)) writeWhole(join(folder, path), content);
}

/** Builds a project with its own bundler, once for each content. The folder that it gives is read-only. */
export async function buildRemote(project: RemoteProject, inputs = ''): Promise<string> {
  const id = createHash('sha256')
    .update(JSON.stringify([tooling, inputs, project]))
    .digest('hex')
    .slice(0, 16);
  const built = join(root, '.cache/remotes', id);
  await withLock(`remote-${id}`, async () => {
    if (existsSync(built)) return;
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mullion-remote-')));
    try {
      writeProject(folder, project);
      await promisify(execFile)(process.execPath, [runner], {
        cwd: folder,
        env: { ...process.env, NODE_ENV: 'production' },
      });
      cpSync(join(folder, 'dist'), `${built}.partial`, { recursive: true });
      renameSync(`${built}.partial`, built);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
  return built;
}
