/** A cache may go on giving an old manifest for a while. A site that was restored gives nothing else. */
const longestDoubt = 7 * 60_000;
const fewestTimesSeen = 3;

export interface Revisions {
  /** That of the manifest which the page follows. */
  readonly followed?: number;
  /** Set while every answer has had a lower one. */
  readonly doubt?: { readonly since: number; readonly timesSeen: number };
}

/** What the page knows after one more answer. It follows that answer unless a doubt remains. */
export function judgeRevision(
  { followed, doubt }: Revisions,
  revision: number | undefined,
  now: number,
): Revisions {
  if (followed === undefined || revision === undefined || revision >= followed) return { followed: revision };
  const { since = now, timesSeen = 0 } = doubt ?? {};
  if (now - since >= longestDoubt && timesSeen + 1 >= fewestTimesSeen) return { followed: revision };
  return { followed, doubt: { since, timesSeen: timesSeen + 1 } };
}
