/**
 * @typedef {object} PackageCodes
 * @property {string} file Its `error-codes.ts`.
 * @property {Record<string, { cause: string, remedy: string }>} described
 * @property {Map<string, string>} raised Each code, with a source file that raises it.
 */

/**
 * Throws unless each code is described exactly once, by one of the packages that raise it.
 * @param {PackageCodes[]} packages
 */
export function assertCodesDescribed(packages) {
  /** @type {Map<string, string>} */
  const homes = new Map();
  const flaws = [];
  for (const { file, described, raised } of packages) {
    for (const [code, { cause, remedy }] of Object.entries(described)) {
      if (!raised.has(code)) {
        flaws.push(
          `${file} describes ${code}, which its package does not raise. Delete it, or move it to one that does.`,
        );
      } else if (homes.has(code)) {
        flaws.push(`${code} is described in both ${homes.get(code)} and ${file}. Keep one.`);
      } else if (!cause?.trim() || !remedy?.trim()) {
        flaws.push(`${code} needs both a cause and a remedy in ${file}.`);
      }
      homes.set(code, file);
    }
  }
  for (const { file, raised } of packages) {
    for (const [code, source] of raised) {
      if (homes.has(code)) continue;
      flaws.push(
        `${source} raises ${code}, which has no cause and remedy. Add them to ${file}. ` +
          'If it is no code, list it in scripts/api/find-error-codes.js.',
      );
    }
  }
  if (flaws.length > 0) throw new Error(flaws.join('\n'));
}
