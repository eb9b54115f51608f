/** Lets one scope take another's place without anybody seeing the gap between them. */
export interface Batch {
  run(changes: () => void): void;
  /** Runs `action` when the batch ends, once however often it was asked for; at once outside a batch. */
  defer(action: () => void): void;
}

export function createBatch(): Batch {
  const deferred = new Set<() => void>();
  let depth = 0;
  return {
    run(changes) {
      depth++;
      try {
        changes();
      } finally {
        if (--depth === 0) {
          for (const action of deferred) {
            deferred.delete(action);
            action();
          }
        }
      }
    },
    defer: (action) => void (depth > 0 ? deferred.add(action) : action()),
  };
}
