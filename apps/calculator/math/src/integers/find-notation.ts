import { foldMarks } from './fold-marks.ts';

/** The size of the last group of digits, and that of the groups before it. */
export type GroupSizes = readonly [last: number, others: number];

export interface Notation {
  readonly decimalMark: string;
  readonly separators: string;
  readonly patterns: readonly GroupSizes[];
}

function createFormat(language: string): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat(language);
  } catch {
    // A browser can report a tag that Intl rejects, such as Chromium's `en-US@posix`.
    return new Intl.NumberFormat();
  }
}

/** The ways of grouping that everyone may use, and the language's own grouping and decimal mark. */
export function findNotation(language: string): Notation {
  const parts = createFormat(language).formatToParts(1234567890123.5);
  const partsOf = (type: string) => parts.filter((part) => part.type === type).map((part) => part.value);
  const [last = 3, others = 3] = partsOf('integer')
    .slice(1)
    .map((group) => [...group].length)
    .reverse();

  return {
    decimalMark: foldMarks(partsOf('decimal')[0] ?? '.'),
    separators: `,. '_\u066c${foldMarks(partsOf('group')[0] ?? '')}`,
    patterns: [
      [3, 3],
      [3, 2],
      [last, others],
    ],
  };
}
