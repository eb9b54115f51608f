import type { ViewDeclaration } from '@mullion/manifest';
import type { Probe } from './probe.ts';
import type { Effect, StyleWatch } from './watch-styles.ts';

export interface Tour {
  /** The module that is being verified. */
  readonly module: string;
  /** A view of its own to open first, as some styles last only while their view shows. */
  readonly start?: ViewDeclaration;
  /** The declared views of the others. */
  readonly places: readonly ViewDeclaration[];
  /** The rules to measure at each stop, and the kinds of element that count. */
  readonly rules?: readonly string[];
  readonly kinds?: readonly string[];
}

export interface Sights {
  readonly effects: Effect[];
  readonly rules: string[];
  readonly kinds: string[];
}

/** Looks at the page as it is, and then with other modules' views open. It runs in the page, like `inspectPage`. */
export async function tourViews({ module, start, places, rules, kinds }: Tour): Promise<Sights> {
  const page = self as unknown as { mullionProbe: Probe; mullionStyles: StyleWatch };
  const { mullionStyles: styles } = page;
  const { regions } = page.mullionProbe.context;
  const [mostViews, deadline] = [12, performance.now() + 8000];
  const pause = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
  const sights: Sights = { effects: [], rules: [], kinds: [] };
  function look() {
    if (rules) return void sights.effects.push(...styles.measure(module, rules, kinds));
    sights.rules.push(...styles.listLateRules());
    sights.kinds.push(...styles.listKinds(module));
  }

  const seen = new Set<string>();
  const findNext = () =>
    [...document.querySelectorAll<HTMLElement>('[data-mullion-region]')]
      .map(({ dataset }) => dataset.mullionRegion ?? '')
      .filter((region) => regions.has(region))
      .flatMap((region) =>
        [
          ...regions
            .get(region)
            .views()
            .filter((view) => view.module !== module),
          ...places.filter((place) => place.region === region),
        ].map(({ id }) => ({ region, id, key: `${region} ${id}` })),
      )
      .find(({ key }) => !seen.has(key));
  const isLoading = () =>
    [...document.querySelectorAll('.mullion-loading')].some((each) => each.checkVisibility());

  async function open({ region, id }: { region: string; id: string }) {
    const patience = performance.now() + 2000;
    await Promise.race([regions.navigate(region, id).catch(() => {}), pause(2000)]);
    do await pause(30);
    while (isLoading() && performance.now() < patience);
  }

  if (start && regions.has(start.region)) await open(start);
  look();
  for (let next; seen.size < mostViews && performance.now() < deadline && (next = findNext()); look()) {
    seen.add(next.key);
    await open(next);
  }
  return sights;
}
