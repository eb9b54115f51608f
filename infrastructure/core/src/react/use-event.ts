import { useEffectEvent, useLayoutEffect } from 'react';
import type { EventToken } from '../events/define-event.ts';
import { useModuleContext } from './use-module-context.ts';

/** Subscribes for as long as the component is mounted. */
export function useEvent<T>({ id }: EventToken<T>, subscriber: (payload: T) => unknown): void {
  const { events } = useModuleContext();
  const deliver = useEffectEvent(subscriber);
  useLayoutEffect(() => events.subscribe<T>({ id }, (payload) => deliver(payload)), [events, id]);
}
