import {
  isVersionTaken,
  listedRelease,
  openStorage,
  readDist,
  uploadBuild,
  writeLivePage,
} from '../../packages/cli/dist/internal.js';

/**
 * A folder that builds go into by the CLI's own code, for those who write its manifest themselves.
 * @param {string} folder
 */
export async function openSite(folder) {
  const storage = await openStorage(folder);

  /** @param {string} dist */
  async function add(dist) {
    const build = await readDist(dist);
    await uploadBuild(storage, build);
    return build.record;
  }

  return {
    /** @param {string} dist */
    isVersionTaken: async (dist) => isVersionTaken(storage, await readDist(dist)),

    /**
     * Gives the module's entry for the manifest.
     * @param {string} dist
     */
    async addModule(dist) {
      const record = await add(dist);
      if (record.kind !== 'module')
        throw new Error(`A shell is listed among the modules. Name it as "shell" instead.`);
      const entry = { name: record.name, ...listedRelease(record), load: record.load };
      return /** @type {typeof entry} */ (JSON.parse(JSON.stringify(entry)));
    },

    /**
     * Gives the shell's entry for the manifest.
     * @param {string} dist
     */
    async addShell(dist) {
      const { kind, name, release } = await add(dist);
      if (kind !== 'shell') throw new Error(`'${name}' is a module, and a site's shell must be a shell.`);
      return { version: release.version, shares: release.shares };
    },

    /** Writes the page of the shell that the manifest names. */
    goLive: () => writeLivePage(storage),
  };
}
