import { memo, useMemo } from 'react';
import type { HostedView } from '../regions/hosted.ts';
import { Boundary } from './boundary.tsx';
import { MountedView } from './mounted-view.tsx';
import { PlacementContext, usePlacement } from './placement.ts';

interface ViewHostProps {
  readonly view: HostedView;
  readonly isShown: boolean;
}

export const ViewHost = memo(function ViewHost({ view, isShown }: ViewHostProps) {
  const outer = usePlacement();
  // Memoised, so that showing and hiding a view does not render it again.
  const content = useMemo(() => {
    const { scope, manager, getContext } = view;
    const Content = view.content.view;
    return (
      <PlacementContext value={{ ...outer, scope, manager, view, getContext }}>
        <Boundary owner={scope.owner}>{Content ? <Content /> : <MountedView view={view} />}</Boundary>
      </PlacementContext>
    );
  }, [outer, view]);

  return (
    // The module's styles are scoped to this element, which takes no part in the layout.
    <div
      data-mullion-module={view.module}
      data-mullion-view={view.key}
      style={{ display: isShown ? 'contents' : 'none' }}
    >
      {content}
    </div>
  );
});
