import type { EventToken } from '@mullion/infrastructure';

/** How `upgrade` and `rollBack` should end. */
export interface SwapOptions {
  /** Expects the page to wait for the user's work. Call the method again without this to see the wait end. */
  readonly waits?: boolean;
}

/** The site around a test's `page`. What it changes holds for that test alone, and never reaches the real site. */
export interface Site {
  /** Opens the page with your build: at this path, or else on your first declared view. */
  open(path?: string): Promise<void>;
  /** The same with your module's live release. If the site has none, a copy of the build stands in for it. */
  openLive(path?: string): Promise<void>;
  /**
   * Releases the build to the open page, and resolves once it runs. If the page waits instead, this fails and
   * says for what. With `waits`, it resolves with that text, and fails if the page does not wait.
   */
  upgrade(options?: SwapOptions): Promise<string | undefined>;
  /** The same from the build to the live release. */
  rollBack(options?: SwapOptions): Promise<string | undefined>;
  /** Opens the page again, with another team's module failing to load. */
  fail(module: string): Promise<void>;
  /** Publishes an event in the page, as another module would. */
  publish(event: EventToken<void> | string): Promise<void>;
  publish<T>(event: EventToken<T> | string, payload: NoInfer<T>): Promise<void>;
  /** The payloads of an event since the page was loaded, oldest first. */
  published<T = unknown>(event: EventToken<T> | string): Promise<T[]>;
  /** Lets your module's errors pass if their message has this text or pattern. The test fails if none comes. */
  expectError(message: string | RegExp): void;
}
