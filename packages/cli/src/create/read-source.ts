import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { extract } from 'tar';
import * as v from 'valibot';
import { CliError } from '../cli-error.ts';
import { readVendor, type Vendor } from './read-vendor.ts';
import { tarballName } from './tarball-name.ts';

const ranges = v.optional(v.record(v.string(), v.string()), {});
const packageSchema = v.object({
  name: v.pipe(v.string(), v.regex(/^(@[\w.-]+\/)?\w[\w.-]*$/)),
  version: v.string(),
  dependencies: ranges,
  peerDependencies: ranges,
});

export interface Source extends Vendor {
  /** The `@mullion/` packages that it needs beside it. */
  readonly needs?: readonly string[];
}

/** What a tarball, a folder or a git URL brings to vendor/: Mullion's packages if it is Mullion, else itself. */
export function readSource(source: string): Source {
  const work = mkdtempSync(join(tmpdir(), 'mullion-update-'));
  try {
    const file = statSync(source, { throwIfNoEntry: false })?.isFile() ? source : pack(source, work);
    const description = unpack(source, file, work);
    if (description.name === 'mullion') return readVendor(join(work, 'dist/vendor'));

    const needed = Object.entries({ ...description.dependencies, ...description.peerDependencies });
    const local = needed.find(([, range]) => /^(workspace|catalog|link|file):/.test(range));
    if (local) {
      throw new CliError(
        'INVALID_SOURCE',
        `${description.name} asks for ${local.join(' as ')}, which holds only in its own repository. ` +
          'Give a version range there, or name a tarball from `pnpm pack`.',
      );
    }
    const bytes = readFileSync(file);
    const name = tarballName(description, bytes);
    return {
      files: new Map([[name, bytes]]),
      packages: { [description.name]: name },
      needs: needed.map(([name]) => name).filter((name) => name.startsWith('@mullion/')),
    };
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

function pack(source: string, work: string): string {
  const isGit = source.startsWith('git+');
  // npm would take any other text for a name, and ask a registry for it.
  if (!isGit && !existsSync(join(source, 'package.json'))) {
    throw new CliError(
      'INVALID_SOURCE',
      `'${source}' is not a tarball, a folder with a package.json, or a URL that starts with git+. Name one of those.`,
    );
  }
  const spec = isGit ? source : resolve(source);
  // Windows starts npm only through a shell.
  const shell = process.platform === 'win32';
  const args = ['pack', '--loglevel=error', '--prefix=.', shell ? `"${spec}"` : spec];
  const { status } = spawnSync('npm', args, { cwd: work, shell, stdio: ['ignore', 'ignore', 2] });
  const file = readdirSync(work).find((name) => name.endsWith('.tgz'));
  if (status === 0 && file) return join(work, file);
  throw new CliError('INVALID_SOURCE', `npm could not pack '${source}'. Mend the errors above.`);
}

function unpack(source: string, file: string, cwd: string): v.InferOutput<typeof packageSchema> {
  try {
    const filter = (path: string) => /^[^/]+\/(package\.json$|dist\/vendor\/)/.test(path);
    extract({ file, cwd, filter, strip: 1, sync: true, strict: true });
    return v.parse(packageSchema, JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')));
  } catch (error) {
    throw new CliError(
      'INVALID_SOURCE',
      `'${source}' is not an npm package (${(error as Error).message}). Name a tarball from \`npm pack\`.`,
    );
  }
}
