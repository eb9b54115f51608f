import mitt from 'mitt';
import { MullionError } from '../errors/mullion-error.ts';
import type { Emitter } from '../lifetime/create-emitter.ts';
import { isPromise } from '../lifetime/is-promise.ts';
import { whenIdle } from '../lifetime/when-idle.ts';
import type { Activity } from '../modules/diagnostics.ts';
import type { Scope } from '../modules/hosted.ts';
import { createLoopGuard, type Link } from './create-loop-guard.ts';
import type { EventToken } from './define-event.ts';
import type { Events, SubscribeOptions } from './events.ts';

const schedulers = { microtask: (task: () => void) => queueMicrotask(task), idle: whenIdle };

export function createEventBus(activity: Emitter<Activity>) {
  const emitter = mitt<Record<string, unknown>>();
  const retained = new Map<string, unknown[]>();
  /** How many payloads of each retained event have made way for later ones. */
  const dropped = new Map<string, number>();
  const loops = createLoopGuard();

  function retain({ id, retain: count }: EventToken<unknown>, payload: unknown) {
    const payloads = retained.get(id) ?? [];
    retained.set(id, payloads);
    if (payloads.push(payload) <= Number(count)) return;
    payloads.shift();
    dropped.set(id, (dropped.get(id) ?? 0) + 1);
  }

  return function bind(scope: Scope): Events {
    const { owner } = scope;
    const module = owner.name;
    const fail = (error: unknown) => scope.report('event', error);

    function publish(event: EventToken<unknown>, payload?: unknown) {
      if (!scope.isLive()) return scope.whenLive(() => publish(event, payload));
      const refusal = event.schema && check(event, payload);
      if (refusal) return fail(refusal);
      const outer = loops.current;
      const link = loops.extend(event.id, module, fail);
      if (!link) return;
      if (event.retain) retain(event, payload);
      if (activity.hasListeners()) activity.emit({ kind: 'event', id: event.id, module, payload });
      loops.current = link;
      emitter.emit(event.id, payload);
      loops.current = outer;
    }

    function subscribe<T>(
      { id }: EventToken<T>,
      subscriber: (payload: T) => unknown,
      { filter, delivery = 'sync' }: SubscribeOptions<T> = {},
    ) {
      // mitt still calls a handler that was removed during an emit, and skips the rest after a throw.
      let listening = false;
      let backlog: unknown[] | undefined;

      const droppedBefore = dropped.get(id);
      /** Whether a subscriber that came now would hear all that this one has. */
      const isReplayed = () => retained.has(id) && dropped.get(id) === droppedBefore;

      function call(payload: T) {
        let finish;
        try {
          if (!listening || (filter && !filter(payload))) return;
          if (owner.sources?.size && !isReplayed()) finish = owner.watcher?.hears(scope);
          const result = subscriber(payload);
          if (result === undefined || !isPromise(result)) return;
          result.then(undefined, fail);
          if (loops.current) loops.follow(module, loops.current, result);
        } catch (error) {
          fail(error);
        } finally {
          finish?.();
        }
      }

      function callLater(payload: T, link: Link | undefined) {
        loops.openTurn();
        loops.current = link;
        call(payload);
        loops.current = undefined;
      }

      function deliver(payload: unknown) {
        if (delivery === 'sync') call(payload as T);
        else schedulers[delivery](callLater.bind(undefined, payload as T, loops.current));
      }

      const replay = () => backlog?.splice(0).forEach(deliver);

      function handler(payload: unknown) {
        if (backlog?.length) replay();
        deliver(payload);
      }

      const end = scope.own(() => {
        listening = true;
        backlog ??= [...(retained.get(id) ?? [])];
        emitter.on(id, handler);
        return () => {
          listening = false;
          emitter.off(id, handler);
        };
      });
      scope.whenLive(replay);
      return end;
    }

    return { publish, subscribe };
  };
}

function check({ id, schema }: EventToken<unknown>, payload: unknown) {
  const result = schema?.['~standard'].validate(payload);
  const problem = isPromise(result)
    ? 'its schema must be synchronous'
    : result?.issues?.map((issue) => issue.message).join('; ');
  if (problem === undefined) return;
  return new MullionError('EVENT_PAYLOAD_INVALID', `A payload of the event '${id}' was refused: ${problem}.`);
}
