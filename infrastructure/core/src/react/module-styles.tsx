import type { ReactNode } from 'react';
import type { ModuleContext } from '../modules/module-context.ts';

export interface ModuleStylesProps {
  /** The context of the module whose styles apply. */
  readonly of: Pick<ModuleContext, 'name'>;
  readonly children?: ReactNode;
}

const outOfLayout = { display: 'contents' };

/** Gives its children one module's styles, and no other's, in whichever module's view they are rendered. */
export function ModuleStyles({ of, children }: ModuleStylesProps) {
  return (
    <div data-mullion-module={of.name} style={outOfLayout}>
      {children}
    </div>
  );
}
