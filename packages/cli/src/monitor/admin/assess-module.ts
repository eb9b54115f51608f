import type { Counts } from '../../health/health.ts';
import { judge } from '../../health/judge.ts';
import type { ModuleRecord } from '../counts/ledger.ts';
import type { ModuleOverview, Side, State } from './overview.ts';

/** As `rollout` has them by default. */
const terms = { tolerance: 1, steps: 4 };
const showRollbackFor = 86_400_000;

/** A live release has nothing to be compared with, so this is only a rule of thumb. */
const isFailing = ({ browsers, failed }: Counts) => failed >= 3 && failed >= browsers / 20;

function findSide({ releases }: ModuleRecord, version: string, step: string): Side {
  const { tallies = [] } = releases.find((release) => release.version === version) ?? {};
  const { browsers = 0, failed = 0, points = [] } = tallies.find((tally) => tally.step === step) ?? {};
  return { version, browsers: Math.max(browsers, failed), failed, points };
}

/** Chooses what someone on call should see of a module: its canary, one that has just gone back, or the live release. */
export function assessModule(module: ModuleRecord, now: number): ModuleOverview {
  const { name } = module;
  const alone = findSide(module, module.live, '');
  const last = module.steps.at(-1);
  const { endedAt } = last ?? {};
  const isRolledBack =
    endedAt !== undefined &&
    now - endedAt < showRollbackFor &&
    last?.live === module.live &&
    !isFailing(alone);
  if (!last || (endedAt !== undefined && !isRolledBack))
    return {
      name,
      live: alone,
      state: isFailing(alone) ? 'failing' : alone.browsers > 0 ? 'healthy' : 'silent',
    };

  const { percent, step } = last;
  const live = findSide(module, last.live, step);
  const canary = { ...findSide(module, last.canary, step), percent, endedAt };
  const judgement = judge({ canary, live, percent, ...terms });
  let state: State = judgement.verdict;
  if (isRolledBack) state = 'rolled-back';
  else if (state !== 'worse' && isFailing(live)) state = 'failing';
  return { name, state, live, canary, judgement };
}
