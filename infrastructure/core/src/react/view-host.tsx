import { memo, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import type { HostedView } from '../modules/hosted.ts';
import { Boundary } from './boundary.tsx';
import { MountedView } from './mounted-view.tsx';
import { PlacementContext, usePlacement, type Screen, type Surface } from './placement.ts';

interface ViewHostProps {
  readonly view: HostedView;
  readonly isShown: boolean;
}

export const ViewHost = memo(function ViewHost({ view, isShown }: ViewHostProps) {
  const outer = usePlacement();
  const { screen } = outer;
  // Memoised, so that showing and hiding a view does not render it again.
  const { surface, content, register } = useMemo(() => {
    const { scope, manager, getContext } = view;
    const surface: Surface = { owner: scope.owner, view, parent: outer.surface, portals: new Set() };
    const Content = view.content.view;
    const content = (
      <PlacementContext value={{ ...outer, scope, manager, view, surface, getContext }}>
        {Content ? (
          (view.region.routing?.wrap(view, <Content />) ?? <Content />)
        ) : (
          <MountedView view={view} />
        )}
      </PlacementContext>
    );
    function register(element: HTMLDivElement) {
      outer.screen.surfaces.set((surface.element = element), surface);
      return () => void outer.screen.surfaces.delete(element);
    }
    return { surface, content, register };
  }, [outer, view]);

  const wrap = (children: ReactNode, key: string) => (
    // The module's styles are scoped to this element, which takes no part in the layout.
    <div
      key={key}
      ref={register}
      data-mullion-module={view.module}
      data-mullion-view={view.key}
      style={{ display: isShown ? 'contents' : 'none' }}
    >
      {children}
    </div>
  );
  return (
    <>
      <Boundary screen={screen} surface={surface} wrap={wrap}>
        {content}
      </Boundary>
      {screen.trials && <TrialPlace trials={screen.trials} surface={surface} />}
    </>
  );
});

function TrialPlace({ trials, surface }: { trials: NonNullable<Screen['trials']>; surface: Surface }) {
  const { Trial } = useSyncExternalStore(trials.subscribe, trials.getState);
  return Trial && <Trial surface={surface} />;
}
