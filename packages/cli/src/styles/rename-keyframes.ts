import type { Project } from '../project/read-project.ts';
import { shortHash } from '../release/short-hash.ts';
import { isCssModule } from '../sources/file-kinds.ts';
import { confinedName } from './confined-name.ts';
import { readOwnStyles } from './read-own-styles.ts';

const quoted = String.raw`"(?:\\.|[^"\\])*"`;
const name = String.raw`[\w\u0080-\uffff-]+`;
const definitions = new RegExp(String.raw`@(?:-webkit-)?keyframes\s+(${name})`, 'g');
const places = new RegExp(
  String.raw`${quoted}|(@(?:-webkit-)?keyframes |[{;}](?:(?:-webkit-)?animation(?:-name)?|(--${name})):)([^{};]*)`,
  'g',
);
const blocks = new RegExp(String.raw`@keyframes (${name})\{(?:[^{}]*\{[^{}]*\})*\}`, 'g');

const keyframesIn = (css: string) => [...css.matchAll(definitions)].map(([, found = '']) => found);

/** `@scope` does not confine keyframes, so each gets a name that is its module's, or its CSS module's. */
export function confineKeyframes(css: string, project: Project, fileHash: string | undefined): string {
  const own = keyframesIn(css);
  const suffixed = (names: string[], suffix: string) =>
    names.map((name) => [name, `${name}_${suffix}`] as const);
  const local = fileHash === undefined ? [] : suffixed(own, fileHash);
  const owner = confinedName(project);
  if (owner === undefined) return rename(css, new Map(local));

  // One plain stylesheet may use the keyframes of another without importing it.
  const elsewhere = readOwnStyles(project).flatMap(({ path, text }) =>
    isCssModule(path) ? [] : keyframesIn(text),
  );
  const renamed = rename(css, new Map([...suffixed([...own, ...elsewhere], shortHash(owner, 6)), ...local]));

  // A script may name them too. In the lowest layer, the plain name gives way to anyone else's.
  const plain = fileHash === undefined ? (css.match(blocks) ?? []).join('') : '';
  return plain ? `${renamed}@layer mullion{${plain}}` : renamed;
}

/**
 * Renames keyframes where minified CSS defines and uses them. It works on text because lightningcss
 * leaves a declaration that holds `var()` unparsed, and would miss the name in it.
 */
function rename(css: string, names: ReadonlyMap<string, string>): string {
  if (names.size === 0) return css;
  const declarations = [...css.matchAll(places)].filter(([, start]) => start);
  // A custom property counts if an animation takes its value, perhaps through others. `undefined` stands for those.
  const feeding = new Set<string | undefined>([undefined]);
  for (const property of feeding) {
    for (const [, , defined, value = ''] of declarations)
      if (defined === property) for (const [, used] of value.matchAll(/var\((--[^,)]+)/g)) feeding.add(used);
  }
  return css.replace(
    places,
    (whole, start: string | undefined, property: string | undefined, value: string) =>
      start && (feeding.has(property) || property?.includes('animat'))
        ? start + value.replace(new RegExp(`${name}\\(?`, 'g'), (word) => names.get(word) ?? word)
        : whole,
  );
}
