// A router numbers the entries of the history in their state. When its blocker refuses a move, it goes back by
// the difference. So an entry that the shell writes for its view must continue the count.

const countName = /(idx|index|position)$/i;

export const isStampable = (state: unknown): state is object | null | undefined =>
  state === null || state === undefined || Object.getPrototypeOf(state) === Object.prototype;

const readCounts = (state: unknown) =>
  Object.entries(Object(state) as object).filter(
    (entry): entry is [string, number] => countName.test(entry[0]) && Number.isInteger(entry[1]),
  );

export const hasCount = (state: unknown): boolean => readCounts(state).length > 0;

/** A router that starts on an entry of the shell's finds no count there, and goes on with none. This starts one. */
export function startCount(state: unknown, position: number): unknown {
  if (!state || !isStampable(state)) return state;
  const isLost = ([name, count]: [string, unknown]) =>
    countName.test(name) && (count === undefined || Number.isNaN(count));
  return {
    ...state,
    ...Object.fromEntries(
      Object.entries(state)
        .filter(isLost)
        .map(([name]) => [name, position]),
    ),
  };
}

export function createCounters() {
  const last = new Map<string, { counts: [string, number][]; position: number }>();
  return {
    has: (view: string) => last.has(view),
    note(view: string, state: unknown, position: number) {
      if (hasCount(state)) last.set(view, { counts: readCounts(state), position });
    },
    /** The state for a new entry of this view at this position. */
    continueIn(view: string | undefined, state: unknown, position: number): unknown {
      const known = last.get(view ?? '');
      if (!known || !isStampable(state)) return state;
      const counts = known.counts.map(([name, count]) => [name, count + position - known.position]);
      return { ...state, ...Object.fromEntries(counts) };
    },
  };
}
export type Counters = ReturnType<typeof createCounters>;
