import type { ViewDefinition } from '@mullion/infrastructure';

/** What a foreign remote exposes. */
export interface ExposedRemote {
  /** The name of its entry in the manifest. */
  readonly name: string;
  readonly exports: Readonly<Record<string, unknown>>;
  /** The custom elements that it defined as it loaded. */
  readonly elements: readonly string[];
  /** A shared package, as the remote's own code gets it. Gives nothing if the remote does not share it. */
  loadShared(name: string): Promise<unknown>;
}

/** How to show it: a `view`, a `mount` function or a `create` function. */
export type AdaptedView = Omit<ViewDefinition, 'id'>;

/** Knows one shape of what remotes expose, and gives nothing for any other. */
export type RemoteAdapter = (
  remote: ExposedRemote,
) => AdaptedView | undefined | Promise<AdaptedView | undefined>;
