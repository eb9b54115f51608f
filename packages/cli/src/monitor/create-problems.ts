/** What keeps the monitor itself from working well. Each is said once when it begins, and shown while it lasts. */
export interface Problems {
  /** Tells whether the work succeeded. */
  watch(what: string, work: Promise<unknown>): Promise<boolean>;
  list(): string[];
}

export function createProblems(warn: (text: string) => void): Problems {
  const current = new Map<string, string>();
  return {
    watch: (what, work) =>
      work.then(
        () => {
          current.delete(what);
          return true;
        },
        ({ message }: Error) => {
          if (!current.has(what)) warn(`${what} ${message}`);
          current.set(what, `${what} ${message}`);
          return false;
        },
      ),
    list: () => [...current.values()],
  };
}
