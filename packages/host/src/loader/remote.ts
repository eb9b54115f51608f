import type { ModuleDefinition } from '@mullion/infrastructure';
import type { RemoteAdapter } from '../foreign/adapters/remote-adapter.ts';

/** A Module Federation container. */
export interface Container {
  init(shareScope: object): unknown;
  get(expose: string): Promise<() => unknown>;
}

/** What a script that the CLI built leaves on its own element as it is evaluated. */
export interface Announcement {
  readonly format: number;
  /** The container's global name. */
  readonly container: string;
  readonly requires: Readonly<Record<string, string>>;
  /** The shared requests that it consumes. */
  readonly shares: readonly string[];
  /** The integrity of each lazy chunk, by its path from the entry. */
  readonly chunks: Readonly<Record<string, string>>;
  /** Set by the host: whether its lazy chunks are asked for with cookies. */
  crossOrigin?: string;
  /** Grows as stylesheets are evaluated, in the entry or in a lazy chunk. */
  readonly styles: string[];
  /** With the index of an earlier stylesheet, `mullion dev` replaces that. */
  onStyle?(css: string, index?: number): void;
  /**
   * Of a module that also makes styles at run time: puts its styles into the document before those, and returns
   * how to take them out. It gives nothing in a page that allows no inline styles.
   */
  attachStyles?(module: string): (() => void) | undefined;
  /** Set by the host: inserts one rule that confines this CSS to the module's views. */
  confine?(css: string, parent: CSSGroupingRule, index: number): void;
}

/** A release's code, fetched and evaluated. */
export interface Remote {
  readonly definition: ModuleDefinition;
  readonly url?: string;
  /** Set if the CLI did not build it. */
  readonly isForeign?: boolean;
  readonly sheet?: CSSStyleSheet;
  readonly attachStyles?: Announcement['attachStyles'];
  readonly chunks?: Announcement['chunks'];
  /** Where its lazy chunks register, which the window holds only for as long as this does. */
  readonly chunkList?: object;
}

/** What a foreign remote needs to know of its host. There is one for each. */
export interface Hosting {
  readonly adapters?: Readonly<Record<string, RemoteAdapter>>;
}

/** What the shared packages need to know of the module that calls them. */
export interface Personal {
  readonly module: string;
  /** Notes that its code is about to be evaluated, in case that hangs. */
  enter(): void;
  /** Holds the module's upgrades back until a result of its command has settled. */
  hold<T>(result: T): T;
  /** Loads a lazy component, again and again while the network keeps its chunk away. */
  retry<T>(load: () => PromiseLike<T>): Promise<T>;
}
