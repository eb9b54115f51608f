import {
  Fragment,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { listNames } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';
import type { EarlyBehaviour, HostedView } from '../modules/hosted.ts';
import { bindRegion } from '../regions/bind-regions.ts';
import { regionName } from '../regions/define-region.ts';
import type { View } from '../regions/view.ts';
import { usePlacement, type RegionProps } from './placement.ts';
import { ViewHost } from './view-host.tsx';

/** A named place that modules fill with views. */
export function Region(props: RegionProps) {
  const { name, kind = 'single', label, className, context, onContextChange, pauseHidden } = props;
  const { adapters, behaviours, manager, scope, screen, getContext } = usePlacement();
  const adapter = Object.hasOwn(adapters, kind) ? adapters[kind] : undefined;
  if (!adapter) {
    const message = `There is no region adapter '${kind}'. The shell has ${listNames(Object.keys(adapters))}.`;
    throw new MullionError('REGION_ADAPTER_NOT_FOUND', message);
  }

  const hosted = manager.region(regionName(name));
  const region = useMemo(() => bindRegion(hosted, scope), [hosted, scope]);
  const views = useSyncExternalStore(hosted.subscribe, hosted.views);

  const known = useRef<{ seen?: unknown; supplied?: unknown }>({}).current;
  const reportContext = useEffectEvent((value: unknown) => onContextChange?.(value));
  useLayoutEffect(() => {
    known.seen = hosted.getContext();
    return hosted.subscribe(
      () => Object.is(known.seen, (known.seen = hosted.getContext())) || reportContext(known.seen),
    );
  }, [hosted, known]);
  useLayoutEffect(() => {
    // A host that has never supplied a context leaves alone the one that a module set.
    if (context !== undefined || known.supplied !== undefined)
      hosted.setContext((known.seen = known.supplied = context));
    hosted.pausesHidden = pauseHidden;
  }, [hosted, known, context, pauseHidden]);

  // Views wait until the name is known to be free: a region nested in its namesake would render without end.
  const [claimed, setClaimed] = useState<unknown>();
  useLayoutEffect(() => {
    for (const behaviour of behaviours) (behaviour as EarlyBehaviour).prepare?.(hosted);
    const unmount = hosted.mount(adapter.activation);
    setClaimed(hosted);
    return unmount;
  }, [hosted, adapter.activation, behaviours]);
  useLayoutEffect(() => {
    const detach = behaviours.map((behaviour) => behaviour(region, getContext()));
    return () => detach.forEach((each) => each?.());
  }, [behaviours, region, getContext]);

  function select(view: View) {
    const target = view as HostedView;
    void hosted
      .select(target)
      .then(({ error }) => error === undefined || target.scope.report('navigate', error));
  }

  return (
    <div
      className={className}
      data-mullion-region={hosted.name}
      data-mullion-owner={scope.owner.name}
      onFocus={hosted.keepSelection}
    >
      {claimed === hosted && (
        <adapter.component
          region={region}
          views={views}
          label={label}
          select={select}
          render={render}
          notFound={hosted.routing?.notFound}
        />
      )}
      {hosted.routing?.extra}
      {screen.Nested && <screen.Nested region={hosted.name} />}
    </div>
  );
}

function render(view: View) {
  const hosted = view as HostedView;
  const hosts = [hosted, hosted.paused].flatMap((each) =>
    each?.wasSelected ? <ViewHost key={each.serial} view={each} isShown={each.isSelected} /> : [],
  );
  return hosts.length > 0 && <Fragment key={view.key}>{hosts}</Fragment>;
}
