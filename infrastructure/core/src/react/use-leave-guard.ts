import { useEffect, useEffectEvent } from 'react';
import { usePlacement } from './placement.ts';

/**
 * Asks before the user leaves this component: for another view, and under `routeByPath` also by a link or Back
 * within the view. The browser asks before the page is closed, and an upgrade waits. Pass `undefined` while there is nothing to lose.
 */
export function useLeaveGuard(canLeave: (() => boolean | Promise<boolean>) | undefined): void {
  const { view } = usePlacement();
  const ask = useEffectEvent(() => canLeave?.() ?? true);
  const isOn = canLeave !== undefined;
  useEffect(() => {
    if (!isOn || !view) return;
    const guard = { canLeave: () => ask(), guardsRoute: true };
    const warn = (event: Event) => event.preventDefault();
    view.hooks = [...view.hooks, guard];
    view.say(guard, true);
    addEventListener('beforeunload', warn);
    return () => {
      view.hooks = view.hooks.filter((hooks) => hooks !== guard);
      view.say(guard);
      removeEventListener('beforeunload', warn);
    };
  }, [view, isOn]);
}
