import { listNames } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';

const maximumDepth = 32;

/** A publish, and the publish that it answers. */
export interface Link {
  readonly id: string;
  readonly depth: number;
  readonly parent: Link | undefined;
  /** Shared by all that follows from one first publish, so that a loop which branches stops as a whole. */
  readonly cascade: { stopped: boolean };
}

/** Follows which publish answers which, to stop subscribers that answer each other without end. */
export function createLoopGuard() {
  const awaiting = new Map<string, { link: Link; turn: number }>();
  let turn = 0;
  let turnIsOpen = false;

  /** A turn is one synchronous run. It ends before any `await` begun within it resumes. */
  function openTurn() {
    turnIsOpen = true;
    queueMicrotask(() => {
      turnIsOpen = false;
      turn++;
    });
  }

  const guard = {
    /** The publish being delivered right now. */
    current: undefined as Link | undefined,

    /** Gives the link for a new publish, or nothing if its cascade has been stopped. */
    extend(id: string, module: string, onLoop: (error: MullionError) => void): Link | undefined {
      if (!turnIsOpen) openTurn();
      const waiter = awaiting.size > 0 ? awaiting.get(module) : undefined;
      const parent = guard.current ?? (waiter && waiter.turn < turn ? waiter.link : undefined);
      const link = {
        id,
        parent,
        depth: (parent?.depth ?? 0) + 1,
        cascade: parent?.cascade ?? { stopped: false },
      };
      if (link.depth > maximumDepth && !link.cascade.stopped) {
        link.cascade.stopped = true;
        onLoop(describeLoop(link));
      }
      return link.cascade.stopped ? undefined : link;
    },

    /**
     * Counts what a module publishes after an `await` as its answer. This lasts until the browser's next
     * task at most: only a loop that never yields to the browser can freeze the page.
     */
    follow(module: string, link: Link, subscriber: Promise<unknown>) {
      const waiter = { link, turn };
      const forget = () => {
        clearTimeout(timer);
        if (awaiting.get(module) === waiter) awaiting.delete(module);
      };
      const timer = setTimeout(forget);
      awaiting.set(module, waiter);
      subscriber.then(forget, forget);
    },
  };
  return guard;
}

function describeLoop(last: Link) {
  const ids = new Set<string>();
  for (let link: Link | undefined = last; link; link = link.parent) ids.add(link.id);
  return new MullionError(
    'EVENT_LOOP',
    `Subscribers kept answering each other with ${listNames(ids)}, and were stopped at a depth of ${maximumDepth}.`,
  );
}
