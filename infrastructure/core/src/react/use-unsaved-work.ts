import { useLayoutEffect } from 'react';
import { usePlacement } from './placement.ts';

/**
 * Says whether this view holds work that a new release would lose. While the component is mounted, an upgrade goes by
 * this, whatever the user has done in the view. If several components of a view call it, one `true` is enough.
 */
export function useUnsavedWork(hasWork: boolean): void {
  const { view } = usePlacement();
  useLayoutEffect(() => {
    const speaker = {};
    view?.say(speaker, Boolean(hasWork));
    return () => view?.say(speaker);
  }, [view, hasWork]);
}
