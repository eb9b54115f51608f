import { buildModule, buildShell } from '../support/index.ts';

export type ProgramName = 'shell' | 'notes' | 'toolbar' | 'spare';

/** The sources of an application, by default the notebook, and the `mullion` key of each of its packages. */
export interface Programs<Name extends string = ProgramName> {
  readonly files: Record<string, string>;
  readonly packages: Record<Name, object>;
}

/** The version of whatever a test builds, which no recording uses. */
export const today = '99.0.0';

/** Builds with the code of this checkout. */
export function buildProgram<Name extends string>(
  { files, packages }: Programs<Name>,
  name: Name,
  version = today,
) {
  const sources = { version, files, mullion: packages[name] };
  return name === 'shell' ? buildShell(sources) : buildModule({ name, ...sources });
}
