/** The words of whatever was thrown, which need not be an Error or even printable. */
export function describeError(thrown: unknown): string {
  try {
    return String((thrown as Error | undefined)?.message || thrown);
  } catch {
    return 'An unknown error occurred.';
  }
}

/** Names for a message: quoted, and cut short where there are many. */
export function listNames(names: Iterable<string>): string {
  const all = [...names];
  const shown = all.slice(0, 20).map((name) => `'${name}'`);
  return shown.join(', ') + (all.length > 20 ? ', …' : '') || 'none';
}
