const hookName = /^use[A-Z]/;
// A minifier keeps the names of properties, and React's functions are reached as such.
const callsReact = /\.(use[A-Z]\w*|jsxs?|(?<!document\.)createElement)\b/;

/** Whether a shared package seems to be bound to the React that it was evaluated with. No manifest says so. */
export function usesReact(name: string, exports: unknown): boolean {
  const { default: main } = Object(exports) as { default?: unknown };
  const members = [exports, main].flatMap((each) => [
    ['', each] as const,
    ...Object.entries(Object(each) as object),
  ]);
  return (
    /(^|[/@-])react/.test(name) ||
    members.some(
      ([key, value]: readonly [string, unknown]) =>
        hookName.test(key) ||
        '$$typeof' in Object(value) ||
        (typeof value === 'function' && callsReact.test(String(value))),
    )
  );
}
