export interface Place {
  /** Without its query. A console shortens it to the file's name. */
  readonly url: string;
  /** From 1, as is the column. */
  readonly line: number;
  readonly column?: number;
}

const longestLine = 2000;

const withUrl = /[a-z][a-z+.-]{1,20}:\/\/\S+/gi;
/** A console keeps only the file's name, after `at`, `name (` or `name @`. */
const withName = /(?:^at (?:async )?|\s@\s|\s\()([^\s()/@]+:\d+)\)?$/;

/** Where a line of a stack points, in the format of Chromium, Firefox or Safari, or of their consoles. */
export function parseFrame(text: string): Place | undefined {
  if (text.length > longestLine) return;
  const line = text
    .trim()
    // Code that `eval` made has no file, so the place that counts is the call's.
    .replace(/\), <anonymous>:\d+:\d+\)$/, ')')
    .replace(/ line (\d+) > \S.*$/, ':$1');
  // A message may end with a place too.
  if (/^(Uncaught |\w*(Error|Exception): )/.test(line)) return;

  const last = [...line.matchAll(withUrl)].at(-1);
  const address = last && line.endsWith(last[0]) ? last[0] : withName.exec(line)?.[1];
  const [, url, row, column] = /^(.+?):(\d{1,9})(?::(\d{1,9}))?\)*$/.exec(address ?? '') ?? [];
  // In `http://host:8080`, the number is a port, and `at 12:30` is a time.
  if (url === undefined || /^\d+$|^[^/]*\/\/[^/]*$/.test(url)) return;
  return {
    url: url.replace(/[?#].*/, ''),
    line: Number(row),
    column: column === undefined ? undefined : Number(column),
  };
}
