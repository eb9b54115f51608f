export interface Sample {
  readonly step: number;
  readonly nodes: number;
  readonly listeners: number;
  readonly sheets: number;
  readonly releases: number;
  readonly ownHeap: number;
}

/** By how much each figure may rise. What a page at rest holds varies a little with the steps just before. */
const allowances = { nodes: 30, listeners: 10, sheets: 2, releases: 5, ownHeap: 100_000 };

function median(values: readonly number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  const half = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(half)] as number) + (sorted[Math.ceil(half)] as number)) / 2;
}

/**
 * Compares the median of each figure in the last third of a run with that in the middle third. In the first, the
 * page's bounded lists fill up. Gives nothing unless each of the two has two samples.
 */
export function judgeLevels(samples: readonly Sample[]) {
  const steps = samples.at(-1)?.step ?? 0;
  const third = (number: number) => samples.filter(({ step }) => Math.ceil((3 * step) / steps) === number);
  if (third(2).length < 2 || third(3).length < 2) return;
  return (Object.keys(allowances) as (keyof typeof allowances)[]).map((figure) => {
    const medianIn = (number: number) => median(third(number).map((sample) => sample[figure]));
    const [middle, last, allowance] = [medianIn(2), medianIn(3), allowances[figure]];
    return { figure, middle, last, allowance, isLevel: last - middle <= allowance };
  });
}
