/** A `?` or `#` starts a query if a path precedes it, or a parameter follows. So `a?.b` and `error #130` stay. */
function findQuery(word: string): number {
  const slash = word.indexOf('/');
  for (const { index, 0: match } of word.matchAll(/[?#](?:[\w%.[\]-]+=|(?=.))/g))
    if (match.length > 1 || (slash >= 0 && slash < index)) return index;
  return -1;
}

function stripWord(word: string): string {
  const start = findQuery(word);
  if (start < 0) return word;
  // A frame's line and column come after the query, as does the punctuation around a URL.
  const [end] = /(:\d+:\d+)?[)"'`.,;]*$/.exec(word.slice(start).slice(-24)) ?? [''];
  return word.slice(0, start) + end;
}

/** Takes the query, the fragment and the password out of each URL in a text, as they may name a user or hold a token. */
export function stripQueries(text: string): string {
  const open = text.includes('@') ? text.replace(/:\/\/[^\s/?#@]*@/g, '://') : text;
  return /[?#]/.test(open) ? open.replace(/(?<!\S)[^\s?#]*[?#]\S*/g, stripWord) : open;
}
