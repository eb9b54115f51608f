import type { VisitNotes } from './note-visit.ts';
import type { HealthOptions } from './report-health.ts';
import { watchVisit } from './review-visits.ts';

/** Looks after a running page's health. The code that reports is fetched once the site names a monitor. */
export function watchHealth(options: HealthOptions & { readonly visit: VisitNotes }): void {
  const { visit, registry, signal } = options;
  watchVisit(visit, registry, signal);
  let isFetched = false;
  function fetchIfWanted({ plan }: ReturnType<typeof registry.require>) {
    if (isFetched || !plan.settings.monitor || signal.aborted) return;
    isFetched = true;
    import('./report-health.ts').then(
      ({ reportHealth }) => reportHealth(options),
      () => (isFetched = false),
    );
  }
  registry.list().forEach(fetchIfWanted);
  signal.addEventListener('abort', registry.subscribe(fetchIfWanted));
}
