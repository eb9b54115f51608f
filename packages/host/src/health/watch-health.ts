import type { VisitNotes } from './note-visit.ts';
import type { HealthOptions } from './report-health.ts';
import { watchVisit } from './review-visits.ts';

/** Looks after a running page's health. The code that reports is fetched once the site names a monitor. */
export function watchHealth(options: HealthOptions & { readonly visit: VisitNotes }): void {
  const { visit, registry, blame, signal } = options;
  watchVisit(visit, registry, signal);
  let isFetched = false;
  function fetchIfWanted({ plan }: ReturnType<typeof registry.require>) {
    if (isFetched || !plan.settings.monitor || signal.aborted) return;
    isFetched = true;
    import('./report-health.ts').then(
      ({ reportHealth }) => {
        reportHealth(options);
        blame.early = undefined;
      },
      () => (isFetched = false),
    );
  }
  registry.list().forEach(fetchIfWanted);
  if (!isFetched) blame.early = undefined;
  signal.addEventListener('abort', registry.subscribe(fetchIfWanted));
}
