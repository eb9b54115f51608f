import { readLog } from '../../site/history/change-log.ts';
import type { Step } from '../../site/history/steps.ts';
import type { Storage } from '../../storage/storage.ts';
import { createTracer } from '../../trace/create-tracer.ts';
import type { ErrorRecord, Ledger, ModuleRecord } from '../counts/ledger.ts';
import type { Problems } from '../create-problems.ts';
import { assessModule } from './assess-module.ts';
import { createLookup } from './create-lookup.ts';
import { describeRelease } from './describe-release.ts';
import { states, type DetailedRelease, type Overview, type Publication, type Side } from './overview.ts';

export interface Sources {
  readonly ledger: Ledger;
  readonly storage: Storage;
  readonly problems: Problems;
  readonly intake: string;
}

/** Who first listed each of a module's releases. */
function findPublications(log: readonly Step[], { releases }: ModuleRecord) {
  const lists = (entry: Step['after'], version: string) =>
    [entry, entry?.canary, entry?.fallback].some((release) => release?.version === version);
  const found = new Map<string, Publication>();
  for (const { version } of releases) {
    const step = log.find(({ before, after }) => lists(after, version) && !lists(before, version));
    if (step)
      found.set(version, { by: step.by, note: step.note, time: Date.parse(step.time ?? '') || undefined });
  }
  return found;
}

/** Stacks are traced only when someone asks, so that reports alone can't make the monitor read source maps. */
export function createOverviewer({ ledger, storage, problems, intake }: Sources) {
  const started = performance.now();
  const tracer = createTracer(storage);
  const traces = createLookup(
    ({ stack }: ErrorRecord) => tracer.trace(stack),
    (frames, age) => (frames?.some(({ source }) => source) ? Infinity : Math.min(300_000, 1000 + age)),
  );
  // A command writes its log after the manifest.
  const publications = createLookup(
    async (module: ModuleRecord) => findPublications(await readLog(storage, module.name), module),
    (_found, age) => Math.min(3_600_000, 4 * age),
  );

  async function getReleases(): Promise<DetailedRelease[]> {
    const list = () => [...ledger.modules.values()];
    await traces.refresh(list().flatMap(({ releases }) => releases.flatMap(({ errors }) => errors)));
    return list().flatMap(({ name, releases }) =>
      releases.map((release) => describeRelease(name, release, (error) => traces.get(error) ?? [])),
    );
  }

  async function getOverview(): Promise<Overview> {
    const listed = [...ledger.modules.values()].filter(({ removedAt }) => removedAt === undefined);
    const [releases] = await Promise.all([getReleases(), publications.refresh(listed)]);
    const time = Date.now();
    const modules = listed.map((record) => {
      const sign = <T extends Side>(side: T) => ({
        ...side,
        published: publications.get(record)?.get(side.version),
      });
      const { live, canary, ...module } = assessModule(record, time);
      return { ...module, live: sign(live), canary: canary && sign(canary) };
    });
    modules.sort((a, b) => states.indexOf(a.state) - states.indexOf(b.state) || a.name.localeCompare(b.name));
    const { dropped } = ledger;
    return {
      formatVersion: 1,
      time,
      uptime: Math.floor(performance.now() - started),
      site: storage.address,
      intake,
      releases,
      modules,
      dropped,
      problems: problems.list(),
    };
  }

  return { getReleases, getOverview };
}
