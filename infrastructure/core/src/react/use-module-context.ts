import { useSyncExternalStore } from 'react';
import { MullionError } from '../errors/mullion-error.ts';
import type { ModuleContext, ViewContext } from '../modules/module-context.ts';
import { usePlacement } from './placement.ts';

/** The context of the module or shell that the component belongs to. */
export function useModuleContext(): ModuleContext {
  return usePlacement().getContext();
}

/** The context of the enclosing view. The component renders again when the view's region changes. */
export function useViewContext(): ViewContext {
  const { view } = usePlacement();
  if (!view)
    throw new MullionError('NO_VIEW', 'useViewContext works in a view only. A shell has useModuleContext.');
  useSyncExternalStore(view.region.subscribe, view.region.views);
  return view.getContext();
}
