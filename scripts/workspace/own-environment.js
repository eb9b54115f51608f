const inherited =
  /^npm_config_(dry[-_]run|force|global|location|json|omit|package|call|pack[-_]destination)$/i;

/**
 * The environment for an npm or pnpm that a script starts. npm hands its flags to scripts as variables,
 * so `npm pack --dry-run` or `npm install --global` would otherwise apply to those as well.
 */
export function ownEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
}
