import type { Counts } from '../../health/health.ts';
import type { ModuleOverview, State } from '../admin/overview.ts';

export const whole = (value: number) => value.toLocaleString('en');
export const several = (count: number, noun: string) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
export const percent = (share: number) => `${Number((share * 100).toPrecision(share < 0.1 ? 2 : 3))}%`;
export const shareOf = ({ browsers, failed }: Counts) =>
  failed === 0 ? 0 : failed / Math.max(browsers, failed);
export const nameVersion = (version: string) => version || 'no version';

export const clock = (time: number, hasSeconds = false) =>
  new Date(time).toLocaleTimeString(undefined, {
    timeStyle: hasSeconds ? 'medium' : 'short',
    hourCycle: 'h23',
  });

export function ago(time: number, now: number): string {
  const minutes = Math.floor((now - time) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 120) return `${minutes} min ago`;
  return minutes < 2880 ? `${Math.floor(minutes / 60)} hours ago` : `${Math.floor(minutes / 1440)} days ago`;
}

/** Each has a sign and words of its own, so that colour is never the only cue. */
export const looks: Record<State, { readonly label: string; readonly sign: string; readonly tone: string }> =
  {
    worse: { label: 'Canary is worse', sign: '✕', tone: 'bad' },
    failing: { label: 'Live release is failing', sign: '✕', tone: 'bad' },
    'rolled-back': { label: 'Canary rolled back', sign: '↶', tone: 'warning' },
    undecided: { label: 'Canary undecided', sign: '◐', tone: 'busy' },
    sound: { label: 'Canary is sound', sign: '✓', tone: 'good' },
    healthy: { label: 'No alarm', sign: '✓', tone: 'good' },
    silent: { label: 'No reports', sign: '–', tone: 'quiet' },
  };

export const isInTrouble = ({ state }: ModuleOverview) => looks[state].tone === 'bad';

export function writeHeadline(modules: readonly ModuleOverview[]): string {
  const [first, ...others] = modules.filter(isInTrouble);
  if (first)
    return others.length > 0
      ? `${others.length + 1} modules need attention`
      : `${first.name} needs attention`;
  const hasReports = modules.some(({ live, canary }) => live.browsers + (canary?.browsers ?? 0) > 0);
  return hasReports ? 'Nothing needs attention' : 'Waiting for reports';
}

export function writeVerdict(
  { state, live, canary, judgement }: ModuleOverview,
  now: number,
): string | undefined {
  const figures = `${whole(live.failed)} of ${several(live.browsers, 'browser')}`;
  if (canary?.endedAt !== undefined) {
    const failures = `${whole(canary.failed)} of ${several(canary.browsers, 'browser')}`;
    return `The canary was taken back ${ago(canary.endedAt, now)}. It failed in ${failures} at its last step.`;
  }
  if (state === 'failing') return `The live release has failed in ${figures}. ${judgement?.reason ?? ''}`;
  return judgement?.reason;
}
