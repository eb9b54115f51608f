type Versions = Readonly<Record<string, string>>;

/** Says which of a release's `requires` the shell's shared packages don't meet, if any. */
export async function checkRequires(requires: Versions = {}, shares: Versions): Promise<string | undefined> {
  for (const [name, range] of Object.entries(requires)) {
    const version = Object.hasOwn(shares, name) ? shares[name] : undefined;
    if (version === undefined) return `needs ${name} ${range}, which the shell does not share`;
    const isMet = matchCaret(version, range) ?? (await import('./satisfies.ts')).satisfies(version, range);
    if (!isMet) return `needs ${name} ${range}, but the shell has ${version}`;
  }
}

/** Decides the ranges that the build writes, which keeps the semver library off the start-up path. */
function matchCaret(version: string, range: string): boolean | undefined {
  const match = /^(\d+)\.(\d+)\.(\d+) \^([1-9]\d*)\.(\d+)\.(\d+)$/.exec(`${version} ${range}`);
  if (!match) return;
  const [major, minor, patch] = [1, 2, 3].map((part) => Number(match[part]) - Number(match[part + 3]));
  return major === 0 && Number(minor || patch) >= 0;
}
