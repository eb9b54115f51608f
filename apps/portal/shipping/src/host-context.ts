import type { OrderChanged } from '@mullion/portal';

/** What this application uses of the `context` that a Mullion host gives it. On its own page there is none. */
export interface HostContext {
  readonly view: {
    readonly basePath: string;
    /** The host replaces this view only while it holds no work. */
    setUnsavedWork(hasWork: boolean): void;
  };
  readonly events: {
    publish(event: { readonly id: string }, payload: OrderChanged): void;
    subscribe(event: { readonly id: string }, subscriber: () => void): () => void;
  };
}
