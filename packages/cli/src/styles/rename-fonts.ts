import { parse } from 'postcss';

const unquote = (name: string) => name.trim().replace(/^(["'])(.*)\1$/, '$2');

export const fontsIn = (css: string): string[] =>
  [...css.matchAll(/@font-face\s*\{(?:"[^"]*"|'[^']*'|[^{}"'])*?font-family\s*:([^;}\n]+)/g)].map(
    ([, name = '']) => unquote(name),
  );

const escapeName = (name: string) => name.replace(/[^\w ]/g, '\\$&');

/** Those of `names` that a script gives as a `font` or a `font-family`. A class of the same name does not count. */
export const fontsAskedFor = (script: string, names: readonly string[]): string[] =>
  names.filter((name) =>
    new RegExp(
      String.raw`\bfont(-?family)?["']?\s*[:=][^;:={}\n]*(?<![\w-])${escapeName(name)}(?![\w-])`,
      'i',
    ).test(script),
  );

/**
 * `@scope` does not confine a font's name. So each face gets a second name that ends in `suffix`, and each use of
 * one of `names` asks for that first.
 */
export function renameFonts(css: string, names: readonly string[], suffix: string): string {
  if (names.length === 0) return css;
  const own = (name: string) => `"${unquote(name)}_${suffix}"`;
  const anyName = names.map(escapeName).join('|');
  // A name without quotes starts the list, or follows a comma or the size.
  const start = String.raw`(?<=(?:^|,|\)|\d[\w%]*\s|(?:small|medium|large)r?\s|smaller\s|/normal\s)\s*)`;
  const uses = new RegExp(
    String.raw`(?:(["'])(?:${anyName})\1|${start}(?:${anyName}))(?=\s*(?:[,)]|$))`,
    'gi',
  );
  const root = parse(css);

  const feeding = new Set<string>();
  root.walkDecls(/^font(-family)?$/, ({ value }) =>
    value.match(/--[\w-]+/g)?.forEach((name) => feeding.add(name)),
  );
  root.walkDecls((declaration) => {
    const { prop, value, parent } = declaration;
    const isInFace = parent?.type === 'atrule' && parent.name.startsWith('font-');
    if (!isInFace && (/^font(-family)?$|^--.*(font|family)/.test(prop) || feeding.has(prop)))
      declaration.value = value.replace(uses, (name) => `${own(name)},${name}`);
  });

  // A script may name it too. In the lowest layer, the plain name gives way to the shell's.
  let plain = '';
  root.walkAtRules('font-face', (face) => {
    plain += face.toString();
    face.walkDecls('font-family', (declaration) => void (declaration.value = own(declaration.value)));
  });
  return root.toString() + (plain && `@layer mullion{${plain}}`);
}
