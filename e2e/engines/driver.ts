export type Key = 'Enter' | 'Tab' | 'Backspace' | 'ArrowLeft' | 'ArrowRight';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** One tab of a browser. Keys and clicks go through the browser's own input, so pages get trusted events. */
export interface Driver {
  goTo(url: string): Promise<void>;
  reload(): Promise<void>;
  /** The value of an expression in the page, awaited. It must survive JSON. */
  evaluate(expression: string): Promise<unknown>;
  click(point: Point): Promise<void>;
  type(text: string): Promise<void>;
  press(keys: readonly Key[]): Promise<void>;
  quit(): Promise<void>;
}

export interface LaunchOptions {
  /** The loopback port that gets every request which is not for loopback. */
  readonly proxyPort: number;
  /** An empty folder, for whatever the browser writes. */
  readonly home: string;
}

export const windowSize = { width: 1280, height: 900 };
