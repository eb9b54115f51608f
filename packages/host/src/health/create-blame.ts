import type { Report } from '@mullion/infrastructure';
import type { Loaded } from '../modules/activation.ts';
import { readStack } from '../platform/read-stack.ts';

/** The release whose code threw. */
export interface Blame {
  readonly module: string;
  readonly version?: string;
}

/** Tells whose an error is, by the folders of the releases that this page has run. */
export function createBlame(listRunning: () => readonly Loaded[]) {
  const describe = ({ release, remote: { url } }: Loaded) =>
    url ? [[new URL('.', url).href, { module: release.name, version: release.version }] as const] : [];
  const contained = new WeakMap<object, Report>();
  let past: ReturnType<typeof describe> = [];

  /** The releases on an error's stack, the innermost first. */
  function list(error: unknown, file = ''): Blame[] {
    const known = [...listRunning().flatMap(describe), ...past];
    return [...readStack(error), file].flatMap(
      (url) => known.find(([folder]) => url.startsWith(folder))?.[1] ?? [],
    );
  }

  const blame = {
    list,
    /** The first errors, until `watchHealth` takes them. An error keeps its release's code in memory. */
    early: [] as Report[] | undefined,
    noteRelease: (loaded: Loaded) => void (past = [...describe(loaded), ...past.slice(0, 199)]),
    noteReport(report: Report) {
      if (report.level !== 'error') return;
      blame.early?.splice(20, 1, report);
      contained.set(Object(report.cause) as object, report);
    },
    find(error: unknown): Blame | undefined {
      const cause = (error as Error | undefined)?.cause;
      // What React throws about a view has no frame of that view's.
      const { module, version } = contained.get(error as object) ?? {};
      return list(error)[0] ?? list(cause)[0] ?? (module && version ? { module, version } : undefined);
    },
  };
  return blame;
}
export type Blamer = ReturnType<typeof createBlame>;
