// The browser does not say where in its history it is, so the host adds a position to the state of each entry.
import type { Change, Method, SharedHistory } from '../platform/share-history.ts';
import { isStampable, startCount } from './create-counters.ts';
import type { Entry } from './route-state.ts';

interface Stamp {
  readonly mullion?: number;
  readonly mullionScroll?: number[];
}

export const readStamp = () => Object(history.state) as Stamp;

/** A state that is no plain object stays as it is. */
export const stamp = (state: unknown, fields: Stamp) =>
  isStampable(state) ? { ...state, ...fields } : state;

export function createEntries(shared: SharedHistory) {
  /** The positions of entries whose state could take no stamp. */
  const unstamped = new Map<string, number>();
  const addStamp = (fields: Stamp) => shared.replaceQuietly(stamp(history.state, fields));

  return {
    /** The entry that the browser is on. One without a position gets this one. */
    read(otherwise: number): Entry {
      const known =
        readStamp().mullion ?? (history.state === null ? undefined : unstamped.get(location.href));
      if (known === undefined) addStamp({ mullion: otherwise });
      return { position: known ?? otherwise, href: location.href };
    },

    write(position: number, [state, , url]: Change, apply: (...change: Change) => void): Entry {
      apply(stamp(startCount(state, position), { mullion: position, mullionScroll: undefined }), '', url);
      if (readStamp().mullion === undefined) unstamped.set(location.href, position);
      return { position, href: location.href };
    },

    keepScroll: (offsets: number[]) => addStamp({ mullionScroll: offsets }),
  };
}

export const positionAfter = (method: Method, { position }: Entry) =>
  position + Number(method === 'pushState');

/**
 * A router may keep its address in the state, and write it back before it moves on, as vue-router does. On an entry that
 * it did not write it finds none, and asks for its base followed by "undefined".
 */
export function isLostAddress(url: Change[2]): boolean {
  const [, base] = /^(.+)undefined$/s.exec(String(url)) ?? [];
  return (
    base !== undefined &&
    !/[?=]$/.test(base) &&
    `${location.href}/`.startsWith(base) &&
    url !== location.href &&
    !base.endsWith('/')
  );
}
