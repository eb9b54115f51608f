import type { Dispose, ModuleContext } from '@mullion/infrastructure';
import { ModuleStyles } from '@mullion/infrastructure/react';
import { controlTypes, type ControlType } from './control-types.ts';

/** Offers a control to the other modules. Its renderer keeps this module's styles on Designer's surface. */
export function addControlType(context: ModuleContext, type: ControlType): Dispose {
  return context.services.contribute(controlTypes, {
    ...type,
    renderer: (props) => (
      <ModuleStyles of={context}>
        <type.renderer {...props} />
      </ModuleStyles>
    ),
  });
}
