// To show a claim, the counts must refute each pair of failure rates for which it is false. They refute a pair once
// they are 1/risk times as probable under a mix of other rates, chosen beforehand. If the pair is the true one, that
// ratio is a martingale, so by Ville's inequality it ever gets so far with a probability of `risk` at most. That holds
// however often one looks, and however the browsers are divided: the percentage only helps to choose the mix well.
import type { Counts } from './health.ts';
import { likelihoodAt, likelihoodAtAnyRate } from './likelihood.ts';

const { asin, exp, max, min, PI, sin, sqrt } = Math;

export interface Comparison {
  readonly canary: Counts;
  readonly live: Counts;
  /** The canary's percentage at this step. */
  readonly percent: number;
  /** In percentage points. */
  readonly tolerance: number;
  /** How many steps share the risk. */
  readonly steps: number;
}

export interface Judgement {
  readonly verdict: 'worse' | 'sound' | 'undecided';
  /** One sentence, with the figures. */
  readonly reason: string;
}

/** Any step can roll a sound canary back, so the steps divide this among them. */
const riskOfRollback = 0.01;
/** A canary must pass every step to be promoted, so each may take all of this. */
const riskOfPromotion = 0.05;
/** The part of the mix that is spread over all rates. The rest is on the rates that are likeliest to be met. */
const spread = 0.1;

type Rates = readonly [canary: number, live: number];

interface Claim {
  readonly risk: number;
  /** Above this rate of the live release, the claim can't be false. */
  readonly highestLiveRate: number;
  /** The canary's rate that fits its counts best, of those for which the claim is false. */
  readonly rivalRate: (liveRate: number) => number;
  /** Rates for which the claim is true. They must not depend on the counts. */
  readonly likelyRates: (liveRate: number) => readonly Rates[];
}

const rateOf = ({ browsers, failed }: Counts) => (browsers === 0 ? 0 : failed / browsers);

function isShown(claim: Claim, canary: Counts, live: Counts): boolean {
  const likelihood = (rates: Rates) => likelihoodAt(canary, rates[0]) + likelihoodAt(live, rates[1]);
  const anyRates = likelihoodAtAnyRate(canary) + likelihoodAtAnyRate(live);

  function isRefuted(liveRate: number) {
    const rival = likelihood([claim.rivalRate(liveRate), liveRate]);
    if (rival === -Infinity) return true;
    const ratios = claim.likelyRates(liveRate).map((rates) => exp(likelihood(rates) - rival));
    const likely = ratios.reduce((sum, ratio) => sum + ratio) / ratios.length;
    return (1 - spread) * likely + spread * exp(anyRates - rival) >= 1 / claim.risk;
  }

  // As an angle, a rate has a standard error of 1/(2√n) wherever it lies. This goes outwards from the live release's
  // in tenths of the smallest such error, to where the spread part of the mix refutes every rate by itself.
  const centre = asin(sqrt(rateOf(live)));
  const stride = 0.05 / sqrt(canary.browsers + live.browsers);
  const reach = min(PI / 2, 7 / sqrt(live.browsers));
  const rateAt = (angle: number) => min(claim.highestLiveRate, sin(min(PI / 2, max(0, angle))) ** 2);
  // The limit bounds the work for absurd counts.
  for (let offset = 0; offset <= reach; offset += max(stride, reach / 20_000))
    if (!isRefuted(rateAt(centre + offset)) || !isRefuted(rateAt(centre - offset))) return false;
  return true;
}

const failsMore = (canary: Counts, share: number, steps: number): Claim => ({
  risk: riskOfRollback / steps,
  highestLiveRate: 1,
  rivalRate: (liveRate) => min(liveRate, rateOf(canary)),
  // About as many failures in all, with odds that are so many times as high in the canary.
  likelyRates: (rate) =>
    [1.5, 2.5, 6].map((times) => {
      const withOdds = (factor: number) => (rate * factor) / (rate * factor + 1 - rate);
      const mean = share * times + 1 - share;
      return [withOdds(times / mean), withOdds(1 / mean)];
    }),
});

const isWithin = (canary: Counts, share: number, margin: number): Claim => ({
  risk: riskOfPromotion,
  highestLiveRate: 1 - margin,
  rivalRate: (liveRate) => min(1, max(liveRate + margin, rateOf(canary))),
  // One rate for both sides: the one that is hardest to tell from a canary that is worse by the margin.
  likelyRates(liveRate) {
    const worseRate = min(1, liveRate + margin);
    const canaryWeight = share * liveRate * (1 - liveRate);
    const liveWeight = (1 - share) * worseRate * (1 - worseRate);
    const rate = liveRate + (worseRate - liveRate) * (canaryWeight / (canaryWeight + liveWeight) || 0);
    return [[rate, rate]];
  },
});

/** A browser that has failed has run, even if that report was lost. */
const mend = ({ browsers, failed }: Counts): Counts => ({ browsers: max(browsers, failed), failed });

function describe(counts: Counts) {
  const rate = counts.browsers === 0 ? '' : ` (${Number((100 * rateOf(counts)).toFixed(2))} %)`;
  return `${counts.failed} of ${counts.browsers}${rate}`;
}

/** Compares a canary with the live release, by the counts of one step. It may be asked any number of times. */
export function judge({ percent, tolerance, steps, ...sides }: Comparison): Judgement {
  const [canary, live] = [mend(sides.canary), mend(sides.live)];
  if (canary.browsers === 0) {
    const reason = `No browser has reported on the canary yet, and ${live.browsers} on the live release.`;
    return { verdict: 'undecided', reason };
  }
  const share = min(0.999, max(0.001, percent / 100));
  const figures = `${describe(canary)} browsers failed with it, and ${describe(live)} with the live release.`;
  const points = `${tolerance} ${tolerance === 1 ? 'point' : 'points'}`;
  if (isShown(failsMore(canary, share, max(1, steps)), canary, live))
    return { verdict: 'worse', reason: `The canary is worse: ${figures}` };
  if (isShown(isWithin(canary, share, min(1, tolerance / 100)), canary, live))
    return { verdict: 'sound', reason: `The canary is not worse by ${points} or more: ${figures}` };
  return { verdict: 'undecided', reason: `Too few browsers have reported to judge the canary: ${figures}` };
}
