import * as v from 'valibot';

const sharesSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    shared: v.array(
      v.object({ name: v.string(), version: v.optional(v.string(), ''), singleton: v.optional(v.unknown()) }),
    ),
  }),
);

/** React has a copy for each major, and the framework's own packages are always the shell's. */
export function listShares(manifest: Buffer | undefined) {
  const result = v.safeParse(sharesSchema, manifest?.toString());
  return (result.success ? result.output.shared : []).filter(
    ({ name }) => !/^(react(-dom)?($|\/)|@mullion\/)/.test(name),
  );
}

const majorOf = (version: string) => /^(0\.)?[1-9]\d*/.exec(version)?.[0];

/** Warnings for two `mf-manifest.json` that want different majors of a singleton. Whichever loads first wins, so a trial may well pass. */
export function findSingletonClashes(
  own: Buffer | undefined,
  other: Buffer | undefined,
  otherName: string,
): string[] {
  const theirs = listShares(other);
  return listShares(own).flatMap(({ name, version, singleton }) => {
    const rival = theirs.find((share) => share.name === name && (singleton || share.singleton));
    const majors = [majorOf(version), majorOf(rival?.version ?? '')];
    return majors.includes(undefined) || majors[0] === majors[1]
      ? []
      : `It has ${name} ${version}, and '${otherName}' has ${rival?.version}. A page has one copy of a singleton, so either may get the other's and fail. Drop 'singleton' from both until they agree.`;
  });
}
