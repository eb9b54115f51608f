// Every decision on which release of a module runs, with no DOM, network or clock. An event changes what is
// known (`learn`), and what is known gives the goal (`chooseGoal`). docs/reference/architecture.md draws the states.
import type { WaitingUpdate } from '@mullion/infrastructure';
import type { ModuleError } from '../catalogs/module-error.ts';
import type { Candidate, Plan } from '../catalogs/plan.ts';

/** What the page has of a module. */
export type Presence =
  /** Its declared places are held for it. */
  | { readonly kind: 'nothing' }
  /** Every release has failed, and its places say why. */
  | { readonly kind: 'failure' }
  /** An `outdated` release works but must be activated again. A `crashed` one threw at its first render. */
  | { readonly kind: 'working' | 'outdated' | 'crashed'; readonly release: Candidate };

export interface Goal {
  /** None if the module is to be removed. */
  readonly release?: Candidate;
  readonly isFallback: boolean;
  /** The user asked for it, so its script is evaluated anew. */
  readonly isRetry: boolean;
}

export type Obstacle = Pick<WaitingUpdate, 'reason' | 'message'>;

/** What the host is doing about it. A new goal is a new object, and ends the work on the one before. */
export type Task =
  | { readonly kind: 'idle'; readonly goal?: undefined }
  /** It is `forced` once the user has chosen "Update now". */
  | { readonly kind: 'loading' | 'forced'; readonly goal: Goal }
  | { readonly kind: 'waiting'; readonly goal: Goal; readonly obstacle: Obstacle };

/** A release that has failed is passed over until it is due again. */
export interface Failure {
  readonly error: ModuleError;
  readonly count: number;
  readonly isDue: boolean;
}

/** The releases of a module that this page has seen listed, oldest first, and which of them were taken back. */
export type Lineage = readonly {
  readonly id: string;
  readonly version?: string;
  readonly isWithdrawn: boolean;
}[];

export interface ModuleState {
  readonly plan: Plan;
  /** False once it has left the catalog, until it has left the page too. */
  readonly isListed: boolean;
  /** Start-up loads only a module that is `unasked`, and never one that was `unloaded` on request. */
  readonly demand: 'unasked' | 'wanted' | 'unloaded';
  readonly has: Presence;
  readonly task: Task;
  /** By the release's id. */
  readonly failures: ReadonlyMap<string, Failure>;
  readonly lineage: Lineage;
  /** The release that ran before one that crashed. It is a fallback in this page, even if the manifest no longer names it. */
  readonly previous?: Candidate;
  /** Since when it has been held back, through however many releases. */
  readonly behindSince?: number;
}

export type ModuleEvent =
  | { readonly type: 'listed'; readonly plan: Plan; readonly lineage: Lineage }
  | { readonly type: 'delisted' | 'wanted' | 'unloaded' | 'retried' | 'forced' }
  /** A module that it depends on was removed. */
  | { readonly type: 'stopped' }
  /** A setting that it has read has changed. */
  | { readonly type: 'outdated' }
  /** The user tries a view again that crashed at its first render. */
  | { readonly type: 'recovered' }
  /** What caused some of its failures may be gone. */
  | { readonly type: 'mended'; isMended(error: ModuleError): boolean }
  | { readonly type: 'started'; readonly release: Candidate }
  | { readonly type: 'failed'; readonly error: ModuleError }
  | { readonly type: 'crashed'; readonly error: ModuleError; readonly previous?: Candidate }
  | { readonly type: 'blocked'; readonly obstacle: Obstacle; readonly now: number };

const nothing = { kind: 'nothing' } as const;
const idle = { kind: 'idle' } as const;
const noFailures: ModuleState['failures'] = new Map();

export const createModuleState = (plan: Plan): ModuleState => ({
  plan,
  isListed: true,
  demand: 'unasked',
  has: nothing,
  task: idle,
  failures: noFailures,
  lineage: [],
});

export const getRelease = ({ has }: ModuleState) => ('release' in has ? has.release : undefined);
export const isWithdrawn = ({ lineage }: ModuleState, { id }: Candidate) =>
  lineage.some((known) => known.id === id && known.isWithdrawn);

/** The one way in which a module's state changes. */
export function step(before: ModuleState, event: ModuleEvent): ModuleState {
  const state = learn(before, event);
  const { task, has, demand } = state;
  const isRetry = event.type === 'retried' || Boolean(task.goal?.isRetry && event.type === 'failed');
  const goal = chooseGoal(state, isRetry);
  if (!goal) {
    const hasGivenUp = has.kind === 'nothing' && demand === 'wanted';
    return { ...state, task: idle, has: hasGivenUp ? { kind: 'failure' } : has, behindSince: undefined };
  }
  const isSame = task.goal?.release?.id === goal.release?.id && task.goal?.isFallback === goal.isFallback;
  return isSame && !isRetry ? state : { ...state, task: { kind: 'loading', goal } };
}

/** The releases that may run, best first, down to the one that works. */
function listCandidates(state: ModuleState): Candidate[] {
  const { plan, has } = state;
  const working = has.kind === 'crashed' ? undefined : getRelease(state);
  // A release that works gives way to one that is meant to be live, but never to a fallback.
  const fallbacks = [state.previous, plan.fallback].flatMap((release) =>
    release && (working ? working.id === release.id : !isWithdrawn(state, release)) ? release : [],
  );
  const all = [...plan.releases, ...fallbacks];
  return all.slice(0, all.findIndex(({ id }) => id === working?.id) + 1 || undefined);
}

function chooseGoal(state: ModuleState, isRetry: boolean): Goal | undefined {
  const { plan, has, failures } = state;
  if (!state.isListed) return { isFallback: false, isRetry };
  if (state.demand !== 'wanted' || plan.refusal) return;
  const release = listCandidates(state).find(({ id }) => failures.get(id)?.isDue ?? true);
  const isRunning = release?.id === getRelease(state)?.id;
  if (!release || (isRunning && has.kind === 'working')) return;
  return { release, isFallback: !isRunning && !plan.releases.includes(release), isRetry };
}

function learn(state: ModuleState, event: ModuleEvent): ModuleState {
  const { task, has, failures } = state;
  const release = getRelease(state);
  const makeDue = (isMended: (error: ModuleError) => boolean) =>
    new Map(
      [...failures].map(([id, failure]) => [
        id,
        { ...failure, isDue: failure.isDue || isMended(failure.error) },
      ]),
    );
  const withFailure = ({ id }: Candidate, error: ModuleError) =>
    new Map(failures).set(id, { error, count: (failures.get(id)?.count ?? 0) + 1, isDue: false });
  const withoutFailure = ({ id }: Candidate) => new Map([...failures].filter(([other]) => other !== id));

  switch (event.type) {
    case 'listed': {
      const { plan, lineage } = event;
      // A release gets a new chance in a new role, or with other settings.
      const areSettingsSame = JSON.stringify(plan.settings) === JSON.stringify(state.plan.settings);
      const kept = [...makeDue(() => !areSettingsSame)].filter(
        ([id]) => findRole(plan, id) === findRole(state.plan, id),
      );
      return {
        ...state,
        plan,
        isListed: true,
        failures: new Map(kept),
        lineage,
      };
    }
    case 'delisted':
      return { ...state, isListed: false };
    case 'wanted':
      return { ...state, demand: 'wanted' };
    case 'unloaded':
      return { ...state, demand: 'unloaded', has: nothing, failures: noFailures };
    case 'stopped':
      return { ...state, has: nothing, task: idle, failures: noFailures };
    case 'retried': {
      // With no failure to try again, what the user asks for is the running release, afresh.
      const isForItself = release && has.kind === 'working' && !getError(state);
      return {
        ...state,
        demand: 'wanted',
        failures: makeDue(() => true),
        has: isForItself ? { kind: 'outdated', release } : has,
      };
    }
    case 'outdated':
      return release && has.kind === 'working' ? { ...state, has: { kind: 'outdated', release } } : state;
    case 'mended':
      return { ...state, failures: makeDue(event.isMended) };
    case 'started':
      return {
        ...state,
        has: { kind: 'working', release: event.release },
        failures: withoutFailure(event.release),
        previous: state.previous?.id === event.release.id ? state.previous : undefined,
      };
    case 'failed':
      return task.goal?.release ? { ...state, failures: withFailure(task.goal.release, event.error) } : state;
    case 'crashed':
      return release
        ? {
            ...state,
            has: { kind: 'crashed', release },
            failures: withFailure(release, event.error),
            previous: event.previous,
          }
        : state;
    case 'recovered':
      return release && has.kind === 'crashed'
        ? { ...state, has: { kind: 'working', release }, failures: withoutFailure(release) }
        : state;
    case 'blocked': {
      const { obstacle, now } = event;
      return task.goal
        ? {
            ...state,
            task: { kind: 'waiting', goal: task.goal, obstacle },
            behindSince: state.behindSince ?? now,
          }
        : state;
    }
    case 'forced':
      return task.goal && !(task.kind === 'waiting' && task.obstacle.reason === 'reload')
        ? { ...state, task: { kind: 'forced', goal: task.goal } }
        : state;
  }
}

const findRole = ({ releases, fallback }: Plan, id: string) =>
  releases.some((release) => release.id === id) ? 'live' : fallback?.id === id && 'fallback';

/** Why the page does not run the best release, if a failure is why. */
export function getError(state: ModuleState): ModuleError | undefined {
  if (state.demand !== 'wanted') return;
  const errors = listCandidates(state).map(({ id }) => state.failures.get(id)?.error);
  return state.plan.refusal ?? errors.find(Boolean);
}

/**
 * Milliseconds until the releases that the network kept away are tried again. Any other failure lasts until
 * the user presses Retry, the manifest changes, or a module that it needs starts.
 */
export function getRetryDelay(state: ModuleState): number | undefined {
  const counts = listCandidates(state).flatMap(({ id }) => {
    const failure = state.failures.get(id);
    return failure?.error.isTemporary ? failure.count : [];
  });
  // A slow fallback must not be cut short for another try of the live release.
  if (counts.length === 0 || state.task.kind !== 'idle') return;
  return 20_000 * (getRelease(state) ? Math.min(2 ** (Math.min(...counts) - 1), 16) : 1);
}
