const quoted = String.raw`"(?:\\.|[^"\\])*"`;
const name = String.raw`[\w\u0080-\uffff-]+`;
const definitions = new RegExp(String.raw`@(?:-webkit-)?keyframes\s+(${name})`, 'g');
const places = new RegExp(
  String.raw`${quoted}|(@(?:-webkit-)?keyframes |[{;}](?:-webkit-)?animation(?:-name)?:)([^{};]*)`,
  'g',
);

export function keyframesIn(css: string): string[] {
  return [...css.matchAll(definitions)].map(([, found = '']) => found);
}

/**
 * Renames keyframes where minified CSS defines and uses them. It works on text because lightningcss
 * leaves a declaration that holds `var()` unparsed, and would miss the name in it.
 */
export function renameKeyframes(css: string, names: ReadonlyMap<string, string>): string {
  return css.replace(places, (whole, start: string | undefined, value: string) =>
    start ? start + value.replace(new RegExp(`${name}\\(?`, 'g'), (word) => names.get(word) ?? word) : whole,
  );
}
