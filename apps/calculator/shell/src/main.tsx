import { mathRegion } from '@mullion/calculator';
import '@mullion/design/tokens.css';
import '@mullion/design/guests.css';
import { bootstrap, mirrorInUrl } from '@mullion/host';
import { mathTabsAdapter } from './math-tabs-adapter.tsx';
import { ownModules } from './own-modules.ts';
import { Shell } from './shell.tsx';

bootstrap({
  shell: Shell,
  modules: ownModules,
  regionAdapters: { 'math-tabs': mathTabsAdapter },
  regionBehaviours: [mirrorInUrl({ tab: mathRegion })],
});
