import type { Dispose, ModuleContext, MullionError, Region, RegionToken } from '@mullion/infrastructure';
import type { RegionBehaviour } from '@mullion/infrastructure/react';
import { addressOf, getFragment, readAddress, toTarget, urlWith, type Address } from './address.ts';
import { forLaterEntry } from './oauth-answer.ts';

interface Mirror {
  readonly key: string;
  readonly region: Region;
  readonly context: ModuleContext;
  /** What it showed while the URL did not mention it. */
  home?: Address;
  /** How many navigations that the URL asked for are under way. */
  following: number;
  /** Set while the URL names a view that does not exist. */
  dismissNotice?: Dispose;
}

const getPosition = () => (history.state as { mullion?: number } | null)?.mullion;

/** Says whether the browser took it. Safari throws at a page that writes to its history too often. */
function record(state: object, url?: URL, push?: boolean) {
  try {
    history[push ? 'pushState' : 'replaceState'](state, '', url);
    return true;
  } catch {
    return false;
  }
}

/**
 * A region behaviour that keeps the active views of some regions in the URL's fragment, each under its key.
 * Deep links, reload, Back and Forward then work on any static server and under any path.
 */
export function mirrorInUrl(regions: Readonly<Record<string, RegionToken>>): RegionBehaviour {
  const mirrors = new Set<Mirror>();
  /** The position in the browser's history at which URL and views last agreed. */
  let agreed = 0;
  /** The fragment that they then agreed on. */
  let fragment = '';
  let moves = 0;
  let pending: { push: boolean } | undefined;

  const showing = ({ region }: Mirror) => region.activeViews().map(addressOf)[0];
  const isSame = (a?: Address, b?: Address) => (a && toTarget(a)) === (b && toTarget(b));
  const stamp = (mullion?: number, mullionAt?: string) => ({
    ...(history.state as object),
    mullion,
    mullionAt,
  });

  /** In a microtask, so that one click which navigates several regions makes one entry. */
  function write(push: boolean) {
    if (pending) return void (pending.push ||= push);
    const job = (pending = { push });
    queueMicrotask(() => {
      pending = undefined;
      const changed = [...mirrors].filter(
        (mirror) =>
          !mirror.following &&
          !mirror.dismissNotice &&
          !isSame(showing(mirror), readAddress(mirror.key) ?? mirror.home),
      );
      if (changed.length === 0) return;
      const url = urlWith(new Map(changed.map((mirror) => [mirror.key, showing(mirror)])));
      const position = job.push ? (getPosition() ?? agreed) + 1 : getPosition();
      // A key that is held down can use up what the browser allows, and the address then follows later.
      if (!record(stamp(position), job.push ? forLaterEntry(url) : url, job.push))
        return void setTimeout(write, 500, job.push);
      if (job.push) agreed = position as number;
      fragment = getFragment();
    });
  }

  function dismiss(mirror: Mirror) {
    mirror.dismissNotice?.();
    mirror.dismissNotice = undefined;
  }

  function offerDefault(mirror: Mirror, { id }: Address) {
    const [first] = mirror.region.views();
    const run = () => {
      dismiss(mirror);
      record(stamp(getPosition()), urlWith(new Map([[mirror.key, undefined]])));
      fragment = getFragment();
      mirror.home = first && addressOf(first);
      return follow(mirror);
    };
    mirror.dismissNotice = mirror.context.notify(
      "The link leads to '{view}', which was not found.",
      { label: first ? 'Open {title}' : 'Open the start page', run },
      { view: id.slice(0, 80), title: first?.title ?? '' },
    );
  }

  /** Navigates to what the URL says, and resolves with false if that was refused. */
  async function follow(mirror: Mirror) {
    const { region, context } = mirror;
    const address = readAddress(mirror.key) ?? (mirror.home ??= region.views().map(addressOf)[0]);
    dismiss(mirror);
    if (!address || isSame(address, showing(mirror))) return true;

    mirror.following++;
    const { success, error } = await region.navigation.navigate(toTarget(address));
    mirror.following--;
    if (!mirrors.has(mirror)) return true;
    if ((error as MullionError | undefined)?.code === 'VIEW_NOT_FOUND') {
      offerDefault(mirror, address);
      return true;
    }
    if (error)
      context.log({
        level: 'error',
        phase: 'navigate',
        message: `The link to '${address.id}' failed.`,
        cause: error,
      });
    return success;
  }

  async function onPopState() {
    // An entry that the user typed, or a plain anchor's, comes right after the one that they were on.
    const position = getPosition() ?? agreed + 1;
    if (getPosition() === undefined) {
      const isAnchor = !Object.keys(regions).some(readAddress);
      record(stamp(position, isAnchor ? fragment : undefined));
    }
    const move = ++moves;
    const results = await Promise.all([...mirrors].map(follow));
    if (move !== moves) return write(true);
    // The browser has moved already, so a refusal moves it back.
    if (results.includes(false) && position !== agreed) return history.go(agreed - position);
    agreed = position;
    fragment = getFragment();
    write(false);
  }

  return (region, context) => {
    const key = Object.keys(regions).find((each) => regions[each]?.id === region.name);
    if (key === undefined || region.isScoped) return;
    const mirror: Mirror = { key, region, context, following: 0 };
    if (mirrors.size === 0) {
      record({ ...(history.state as object), mullion: (agreed = getPosition() ?? 0) });
      fragment = getFragment();
      addEventListener('popstate', onPopState);
    }
    mirrors.add(mirror);

    let isNavigating = false;
    const subscriptions = [
      region.navigation.subscribe(({ type, request }) => {
        if (type !== 'navigating') return;
        const asked = readAddress(key) ?? mirror.home;
        // Anything but what the URL asked for is a newer choice, and wins over a Back that is still waiting.
        if (mirror.following && request.target !== asked?.id) moves++;
        isNavigating = true;
        dismiss(mirror);
        write(showing(mirror) !== undefined);
      }),
      region.subscribe(() => {
        // What the region shows of its own accord needs no mention in the URL.
        const [active] = region.activeViews();
        const isDefault = !isNavigating && !readAddress(key) && active === region.views()[0];
        if (isDefault) mirror.home = showing(mirror);
        isNavigating = false;
        write(false);
      }),
    ];
    if (readAddress(key)) void follow(mirror).then(() => write(false));
    else mirror.home = showing(mirror);

    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      dismiss(mirror);
      mirrors.delete(mirror);
      if (mirrors.size === 0) removeEventListener('popstate', onPopState);
    };
  };
}
