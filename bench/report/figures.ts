import type { Summary } from '../measure/summarise.ts';

/** A row of the first table in docs/reference/performance.md, which `measure` finds. */
export interface Target {
  readonly measure: string;
  readonly target: string;
  readonly figure: string;
  readonly isMet: boolean;
}

/** What a benchmark has to say to people. */
export interface Figures {
  readonly targets: readonly Target[];
  /** The heading row comes first. */
  readonly table: readonly (readonly (string | number)[])[];
  /** For those that were taken over a slow network. */
  readonly network?: 'real' | 'emulated';
  /** An SVG document. */
  readonly chart?: string;
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');
export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** Two cells: the median, and the fastest and slowest sample. */
export const timeCells = ({ median, least, most }: Summary, unit = 'ms'): string[] => [
  `${whole(median)} ${unit}`,
  `${whole(least)}–${whole(most)}`,
];
