export interface Freeze {
  readonly revision: number;
  /** As in ISO 8601. */
  readonly time: string;
  readonly by?: string;
  readonly note?: string;
}

export const describeFreeze = ({ time, by, note }: Freeze) =>
  `The site is frozen since ${time.slice(0, 16).replace('T', ' ')} UTC${by ? `, by ${by}` : ''}: ${note}`;
