// Every decision that keeps a region's view and the page's address in agreement, with no DOM or history.
// `reduce` follows a move from its start to its end, and `chooseStep` says what is left to do once none is under way.

/** An entry of the browser's history. */
export interface Entry {
  readonly position: number;
  readonly href: string;
}

export interface Move {
  /** The browser has made it already, as for Back. */
  readonly isTraversal: boolean;
}

/** Only the latest move counts, so an answer to an earlier one changes nothing. */
export type Phase<M> =
  | { readonly kind: 'settled' }
  /** Guards are being asked about a move that stays in the view, or leads to none. */
  | { readonly kind: 'asking'; readonly move: M }
  /** The region is on its way to another view, and asks the guards itself. */
  | { readonly kind: 'navigating'; readonly move: M; readonly target: string }
  /** A move of the browser's came to nothing, and the browser must go back to the agreed entry. */
  | { readonly kind: 'returning' };

export interface RouteState<M extends Move = Move> {
  readonly phase: Phase<M>;
  /** The entry on which view and address last agreed. */
  readonly agreed: Entry;
  /** The entry that the browser is on. */
  readonly at: Entry;
  /** The position of the entry that was agreed before this one. */
  readonly left: number;
  /** The page was opened at `/`, and the user has done nothing since. A better first view may still take over. */
  readonly isAtHome: boolean;
  /** The region's last change came from a navigation, which has written its own address. */
  readonly hasNavigated: boolean;
  /** Why the address must not ask for its view again: code has deactivated that, or it has failed at this address. */
  readonly stuck?: { readonly why: 'dismissed' } | { readonly why: 'failed'; readonly href: string };
}

export type RouteEvent<M> =
  | { readonly type: 'asked'; readonly move: M }
  | { readonly type: 'requested'; readonly move: M; readonly target: string }
  /** The move was refused, has failed or has been carried out. */
  | { readonly type: 'ended'; readonly move: M }
  /** The guards have agreed to a navigation of the region, whoever asked for it. */
  | { readonly type: 'navigating' }
  | { readonly type: 'traversed'; readonly entry: Entry }
  /** The entry was written, or the view has followed the browser there. */
  | { readonly type: 'agreed'; readonly entry: Entry }
  | { readonly type: 'failed'; readonly href: string }
  | { readonly type: 'wentHome' | 'acted' | 'dismissed' | 'reconciled' };

const settled = { kind: 'settled' } as const;

export const createRouteState = <M extends Move>(entry: Entry): RouteState<M> => ({
  phase: settled,
  agreed: entry,
  at: entry,
  left: entry.position,
  isAtHome: false,
  hasNavigated: false,
});

export const isDisplaced = ({ at, agreed }: RouteState): boolean =>
  at.position !== agreed.position || at.href !== agreed.href;

export const getMove = <M extends Move>({ phase }: RouteState<M>): M | undefined =>
  'move' in phase ? phase.move : undefined;

export function reduce<M extends Move>(state: RouteState<M>, event: RouteEvent<M>): RouteState<M> {
  switch (event.type) {
    case 'asked':
      return { ...state, phase: { kind: 'asking', move: event.move } };
    case 'requested':
      return { ...state, phase: { kind: 'navigating', move: event.move, target: event.target } };
    case 'ended':
      if (getMove(state) !== event.move) return state;
      return { ...state, phase: isDisplaced(state) ? { kind: 'returning' } : settled };
    case 'navigating':
      return { ...state, phase: settled, hasNavigated: true, stuck: undefined };
    case 'traversed':
      return { ...state, phase: settled, at: event.entry };
    case 'agreed': {
      const { entry } = event;
      // A view may tidy its own address while a link out of it waits for an answer.
      const phase = getMove(state)?.isTraversal === false ? state.phase : settled;
      const left = entry.position === state.agreed.position ? state.left : state.agreed.position;
      return { ...state, phase, left, agreed: entry, at: entry };
    }
    case 'failed':
      return { ...state, stuck: { why: 'failed', href: event.href } };
    case 'dismissed':
      return { ...state, stuck: { why: 'dismissed' } };
    case 'wentHome':
    case 'acted':
      return { ...state, isAtHome: event.type === 'wentHome' };
    case 'reconciled':
      return { ...state, hasNavigated: false };
  }
}

/** The region, as it stands. Each view is given by its id. */
export interface RegionFacts {
  /** The view that owns the address. */
  readonly owner?: string;
  readonly active?: { readonly id: string; readonly hasArrived: boolean };
  /** The view that showed when the two last agreed: `held` if it is still in the region, `gone` if its module is. */
  readonly previous?: { readonly id: string; readonly is: 'held' | 'closed' | 'gone' };
  /** The address has just been led from `/` to a first view, or may yet be. */
  readonly isHoming: boolean;
}

export type Step =
  | 'show'
  /** Code has activated another view, or the user has closed a tab, so the address goes to the view. */
  | 'moveAddress'
  /** The view goes to the address. */
  | 'followAddress'
  /** A region of tabs has picked a view that the address does not name. */
  | 'deactivate'
  /** Code has deactivated the address's view. */
  | 'dismiss'
  | 'showNothing'
  | 'showUnowned';

export function chooseStep(
  { agreed, hasNavigated, stuck }: RouteState,
  { owner, active, previous, isHoming }: RegionFacts,
): Step {
  const hasFailed = stuck?.why === 'failed' && stuck.href === agreed.href;
  // The view that a region shows first has not heard of the address and its parameters.
  if (active && active.id === owner)
    return previous || active.hasArrived || hasFailed ? 'show' : 'followAddress';
  if (active) {
    const isChosen = previous && previous.id !== active.id && previous.is !== 'gone';
    return isChosen && !isHoming && !hasNavigated ? 'moveAddress' : 'deactivate';
  }
  if (owner === undefined) return 'showUnowned';
  if (hasNavigated || hasFailed || stuck?.why === 'dismissed') return 'showNothing';
  return previous?.is === 'held' ? 'dismiss' : 'followAddress';
}
