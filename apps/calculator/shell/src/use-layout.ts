import { layoutService, type Layout } from '@mullion/calculator';
import { useModuleContext } from '@mullion/infrastructure/react';
import { useEffect } from 'react';
import { defaultLayout } from './layouts-module.ts';

/** The layout that the site's setting names. An unknown one gives a notice and the default. */
export function useLayout(setting: unknown = defaultLayout): Layout {
  const context = useModuleContext();
  const names = context.services.names(layoutService);
  const name = names.find((known) => known === setting);
  const complaint =
    name === undefined &&
    `The setting layout is ${JSON.stringify(setting)}, but must be "${names.join('" or "')}". ` +
      `The page uses "${defaultLayout}" until the manifest is corrected.`;

  useEffect(() => (complaint ? context.notify(complaint) : undefined), [context, complaint]);
  return context.services.get(layoutService, name ?? defaultLayout);
}
