import type { Dispose } from '../lifetime/dispose.ts';
import type { NavigationParameters } from './create-parameters.ts';

export interface JournalEntry {
  /** The id of the view. */
  readonly target: string;
  readonly parameters: NavigationParameters;
}

/** What guards, hooks and listeners are told of a navigation. */
export interface NavigationRequest extends JournalEntry {
  readonly region: string;
  readonly navigation: Navigation;
}

/** A failure without an error is a guard's refusal, or a newer request taking over. */
export interface NavigationResult {
  readonly success: boolean;
  readonly error?: unknown;
}

export interface NavigationEvent {
  readonly type: 'navigating' | 'navigated' | 'failed';
  readonly request: NavigationRequest;
  readonly error?: unknown;
}

export interface Journal {
  current(): JournalEntry | undefined;
  canGoBack(): boolean;
  canGoForward(): boolean;
  goBack(): Promise<NavigationResult>;
  goForward(): Promise<NavigationResult>;
  clear(): void;
}

/** One region's navigation service. */
export interface Navigation {
  /** `target` is a view's id, with a query string if wanted. The promise never rejects. */
  navigate(target: string, parameters?: Readonly<Record<string, unknown>>): Promise<NavigationResult>;
  readonly journal: Journal;
  subscribe(listener: (event: NavigationEvent) => void): Dispose;
}
