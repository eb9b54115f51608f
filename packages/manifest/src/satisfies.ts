import semverSatisfies from 'semver/functions/satisfies.js';

export function satisfies(version: string, range: string): boolean {
  return semverSatisfies(version, range, { includePrerelease: true });
}
