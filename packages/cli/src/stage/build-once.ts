import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { CliError } from '../cli-error.ts';
import { readConfig, type MullionConfig } from '../project/read-config.ts';
import { readProject, type Project } from '../project/read-project.ts';
import { shortHash } from '../release/short-hash.ts';
import { readDist } from '../site/releases/read-dist.ts';
import type { Build } from '../site/releases/read-build.ts';
import { createFolderStorage } from '../storage/create-folder-storage.ts';
import { hasOwnerEnded, takeLock } from '../storage/take-lock.js';
import { createTracer } from '../trace/create-tracer.ts';
import { formatFrames } from '../trace/format-frames.ts';
import { stampFile, stampOf, type Stamp } from './stamp.ts';

export interface TestBuild extends Build {
  readonly project: Project;
  readonly config: MullionConfig;
  /** The source lines of a stack's frames in this build, or else its frames as they are. */
  trace(stack: string): Promise<string>;
}

/**
 * A project's production build, which all processes that name this `cache` share. It is made again if a
 * source has changed, as Playwright's UI mode keeps its folders from one run to the next.
 */
export async function buildOnce(folder: string, cache: string): Promise<TestBuild> {
  const project = readProject(folder, {});
  // Laid out as a site, which is what the tracer reads.
  const site = join(cache, shortHash(project.folder));
  mkdirSync(cache, { recursive: true });
  const { release } = await takeLock([`${site}.lock`], { isAbandoned: hasOwnerEnded, interval: 100 });
  try {
    let known = existsSync(join(site, stampFile)) ? readStamp(site) : undefined;
    if (!known || known.stamp !== stampOf(known.files)) known = await build(project.folder, site);
    const { record, files } = await readDist(join(site, known.path));
    const tracer = createTracer(createFolderStorage(site));
    async function trace(stack: string) {
      const frames = await tracer.trace(stack);
      const own = frames.filter(({ source, isLibrary }) => source !== undefined && !isLibrary);
      return formatFrames(own.length > 0 ? own : frames, false).message;
    }
    return { project, config: await readConfig(project.folder), record, files, trace };
  } finally {
    await release();
  }
}

const readStamp = (site: string) => JSON.parse(readFileSync(join(site, stampFile), 'utf8')) as Stamp;

async function build(folder: string, site: string): Promise<Stamp> {
  rmSync(site, { recursive: true, force: true });
  const program = fileURLToPath(new URL('write-test-build.js', import.meta.url));
  const options = { cwd: folder, env: { ...process.env, NODE_ENV: 'production' }, maxBuffer: Infinity };
  await promisify(execFile)(process.execPath, [program, folder, site], options).catch(
    ({ stderr, message }: Error & { stderr?: string }) => {
      throw new CliError('BUILD_FAILED', stderr?.trim() || message);
    },
  );
  return readStamp(site);
}
