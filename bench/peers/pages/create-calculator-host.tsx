import { mathRegion } from '@mullion/calculator';
import '@mullion/design/tokens.css';
import { mirrorInUrl } from '@mullion/host';
import { mathTabsAdapter } from '../../../apps/calculator/shell/src/math-tabs-adapter.tsx';
import { ownModules } from '../../../apps/calculator/shell/src/own-modules.ts';
import { Shell } from '../../../apps/calculator/shell/src/shell.tsx';
import { createPeerHost } from './create-peer-host.tsx';

const settings = { layout: 'logo-top', integerWidth: 32 };

export function createCalculatorHost() {
  const host = createPeerHost({
    settings,
    shell: <Shell settings={settings} />,
    adapters: { 'math-tabs': mathTabsAdapter },
    behaviours: [mirrorInUrl({ tab: mathRegion })],
  });
  for (const { name, module } of ownModules) host.run(name, { module });
  return {
    ...host,
    /** Holds a tab's place, and gives the function that frees it. */
    reserveTab: (id: string, title: string, order: number, onNavigatedTo?: () => void) =>
      host.regions.add(mathRegion, { id, title, order, view: () => null, onNavigatedTo }),
  };
}
export type CalculatorHost = ReturnType<typeof createCalculatorHost>;
