import { useLayoutEffect, useRef, useState } from 'react';
import { isPromise } from '../lifetime/is-promise.ts';
import type { HostedView } from '../modules/hosted.ts';

/** Hands an element to a view that is a plain `mount` function. */
export function MountedView({ view }: { readonly view: HostedView }) {
  const parent = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState<{ error: unknown }>();
  if (failure) throw failure.error;

  useLayoutEffect(() => {
    // An element that React doesn't manage, so the view may do with it as it likes.
    const element = document.createElement('div');
    parent.current?.append(element);
    const fail = (error: unknown) => setFailure({ error });
    const result = view.content.mount?.(element, view.getContext(), fail);
    const cleanUp = (unmount: unknown) => typeof unmount === 'function' && unmount();
    const mounting = isPromise(result) ? result.catch(fail) : undefined;
    return () => {
      view.scope.guard('dispose', () => (mounting ? mounting.then(cleanUp) : cleanUp(result)));
      element.remove();
    };
  }, [view]);

  return <div ref={parent} style={{ display: 'contents' }} />;
}
