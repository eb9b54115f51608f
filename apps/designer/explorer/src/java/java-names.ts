import { deviceName } from '../files/names.ts';

const keywords = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new
  null package private protected public return short static strictfp super switch synchronized this throw
  throws transient true try void volatile while`.split(/\s+/),
);

// With its endings, a name must still make a file name of under 255 bytes.
const longestStem = 100;

/** In ASCII, as a class's name is also a file's: accents go, and other letters become their code points. */
export function toPascalCase(text: string): string {
  const words =
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .map((word) =>
      word.replace(/[^ -~]/gu, (letter) => `U${letter.codePointAt(0)?.toString(16).toUpperCase()}`),
    )
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .slice(0, longestStem);
}

const beginWithLetter = (name: string, prefix: string) => (/^[a-z]/i.test(name) ? name : prefix + name);

export function toPackageName(projectName: string): string {
  const name = beginWithLetter(toPascalCase(projectName).toLowerCase(), 'app');
  return `com.example.${keywords.has(name) || deviceName.test(name) ? `${name}app` : name}`;
}

/**
 * A view's class name for each screen's name, unique even where a file system ignores case. The ending
 * keeps it from being a keyword, a name that Windows forbids, or any controller's name.
 */
export function toViewNames(screenNames: readonly string[]): string[] {
  const stems = screenNames.map((name) => beginWithLetter(toPascalCase(name), 'Screen').replace(/View$/, ''));
  const natural = new Set(stems.map((stem) => stem.toLowerCase()));
  const taken = new Set<string>();
  return stems.map((stem) => {
    let name = stem;
    // A number must not take the name that another screen has by right.
    const isFree = () =>
      !taken.has(name.toLowerCase()) && (name === stem || !natural.has(name.toLowerCase()));
    for (let number = 2; !isFree(); number++) name = `${stem || 'Screen'}${number}`;
    taken.add(name.toLowerCase());
    return `${name}View`;
  });
}

/** Gives `labelField1`, `labelField2` and so on. */
export function createFieldNamer(): (type: string) => string {
  const counts = new Map<string, number>();
  return (type) => {
    // Without the underscore, the first Gauge1 and the eleventh Gauge would both be gauge11.
    const stem = beginWithLetter(toPascalCase(type), 'Field')
      .replace(/^./, (first) => first.toLowerCase())
      .replace(/\d$/, '$&_');
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    return `${stem}${count}`;
  };
}
