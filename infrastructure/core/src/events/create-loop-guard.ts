import { listNames } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';

const maximumDepth = 32;
/**
 * Depth alone is not enough. A deferred loop that branches grows too wide long before it is deep, and
 * what follows an `await` may be no answer at all, so it earns more patience.
 */
const maximumRepeats = 10_000;

/** A publish, with what led to it. */
export interface Link {
  /** The events on the way here, each once. */
  readonly ids: readonly string[];
  readonly depth: number;
  /** Shared by all that follows from one first publish, so that a loop which branches stops as a whole. */
  readonly cascade: { repeats: number; stopped?: boolean };
}

/** A module's async subscribers that have not finished. */
interface Waiter {
  pending: number;
  /** What they heard last, and in which turn. */
  link: Link;
  turn: number;
  /** What they heard before that turn. */
  earlier?: Link;
}

/** Follows which publish answers which, to stop subscribers that answer each other without end. */
export function createLoopGuard() {
  const awaiting = new Map<string, Waiter>();
  let turn = 0;
  let turnIsOpen = false;

  const answeredBy = (waiter?: Waiter) =>
    waiter?.pending ? (waiter.turn < turn ? waiter.link : waiter.earlier) : undefined;

  const guard = {
    /** The publish being delivered right now. */
    current: undefined as Link | undefined,

    /** A turn ends before any `await` begun within it resumes. */
    openTurn() {
      if (turnIsOpen) return;
      turnIsOpen = true;
      queueMicrotask(() => {
        turnIsOpen = false;
        turn++;
      });
    },

    /** Gives the link for a new publish, or nothing if its cascade has been stopped. */
    extend(id: string, module: string, onLoop: (error: MullionError) => void): Link | undefined {
      guard.openTurn();
      const parent = guard.current ?? answeredBy(awaiting.get(module));
      if (!parent) return { ids: [id], depth: 1, cascade: { repeats: 0 } };

      const { cascade } = parent;
      const depth = (guard.current?.depth ?? 0) + 1;
      let { ids } = parent;
      if (ids.includes(id)) cascade.repeats++;
      else ids = [...ids, id];
      if (!cascade.stopped && (depth > maximumDepth || cascade.repeats > maximumRepeats)) {
        cascade.stopped = true;
        const limit = depth > maximumDepth ? `a depth of ${maximumDepth}` : `${maximumRepeats} repeats`;
        const message = `Subscribers kept answering each other with ${listNames(ids)}, and were stopped at ${limit}.`;
        onLoop(new MullionError('EVENT_LOOP', message));
      }
      return cascade.stopped ? undefined : { ids, depth, cascade };
    },

    /**
     * Counts what a module publishes after an `await` as its answer. This lasts until the browser's next
     * task at most: only a loop that never yields to the browser can freeze the page.
     */
    follow(module: string, link: Link, subscriber: Promise<unknown>) {
      if (awaiting.size === 0) setTimeout(() => awaiting.clear());
      const waiter = awaiting.get(module) ?? { pending: 0, link, turn };
      const earlier = answeredBy(waiter);
      waiter.pending++;
      awaiting.set(module, Object.assign(waiter, { earlier, link, turn }));
      const finish = () => waiter.pending--;
      subscriber.then(finish, finish);
    },
  };
  return guard;
}
