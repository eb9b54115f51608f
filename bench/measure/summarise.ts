export interface Summary {
  readonly median: number;
  readonly least: number;
  readonly most: number;
}

export function summarise(samples: readonly number[]): Summary {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (index: number) => sorted[index] ?? NaN;
  const middle = (sorted.length - 1) / 2;
  const median = (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2;
  return { median, least: at(0), most: at(sorted.length - 1) };
}

/** The summary of one field of each sample. */
export const summariseBy = <Key extends string>(samples: readonly Record<Key, number>[], key: Key): Summary =>
  summarise(samples.map((sample) => sample[key]));
