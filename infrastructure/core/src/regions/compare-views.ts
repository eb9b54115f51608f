import type { HostedView } from '../modules/hosted.ts';

type Hint = number | string | undefined;

/** Numbers come before texts, and no hint comes last. */
export function compareHints(a: Hint, b: Hint): number {
  const kind = (hint: Hint) => ['number', 'string', 'undefined'].indexOf(typeof hint);
  return kind(a) - kind(b) || (a === b || a === undefined || b === undefined ? 0 : a < b ? -1 : 1);
}

/** Never by the order of download, which differs from one visit to the next. */
export function compareViews(a: HostedView, b: HostedView): number {
  return compareHints(a.order, b.order) || a.scope.owner.rank - b.scope.owner.rank || a.serial - b.serial;
}
