import { CliError } from '../../cli-error.ts';
import type { Storage } from '../../storage/storage.ts';
import type { ManifestFile } from '../manifest/manifest-file.ts';
import type { Build } from './read-build.ts';

const refusedByWindows = /^(con|prn|aux|nul|(com|lpt)\d)(\.|$)|\.$/i;

/** Refuses a new name or version that would not survive a copy of the site to another disk. Those that the site has stay good. */
export async function assertPortable(
  storage: Storage,
  { entries }: ManifestFile,
  { record, files }: Build,
): Promise<void> {
  function assertFits(what: string, name: string, others: readonly string[]) {
    if (others.includes(name)) return;
    const twin = others.find((other) => other.toLowerCase() === name.toLowerCase());
    const flaw = twin
      ? `differs only in case from '${twin}', and Windows and macOS would give both one folder`
      : refusedByWindows.test(name) && "can't be the name of a folder on Windows";
    if (flaw) throw new CliError('NAME_NOT_PORTABLE', `The ${what} '${name}' ${flaw}. Choose another.`);
  }

  const { kind, name, release } = record;
  const listed = entries.map((entry) => entry.name);
  if (kind === 'module' && !listed.includes(name)) {
    const folders = await storage.listFolders('modules');
    // A folder of its own is no excuse if a twin has been listed meanwhile.
    const hasTwin = listed.some((other) => other.toLowerCase() === name.toLowerCase());
    assertFits('name', name, hasTwin ? listed : folders);
  }
  assertFits(
    'version',
    release.version,
    await storage.listFolders(kind === 'shell' ? 'shell' : `modules/${name}`),
  );

  const plus = storage.kind === 'bucket' && [...files.keys()].find((path) => path.includes('+'));
  if (plus) {
    throw new CliError(
      'NAME_NOT_PORTABLE',
      `The build's file '${plus}' has a + in its name, which S3 reads as a space when a browser asks for it. Have the bundler name it otherwise.`,
    );
  }
}
