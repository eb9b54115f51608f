import { mathRegion } from '@mullion/calculator';
import '@mullion/design/tokens.css';
import '@mullion/design/guests.css';
import { bootstrap, mirrorInUrl } from '@mullion/host';
import { layoutsModule } from './layouts-module.ts';
import { mathTabsAdapter } from './math-tabs-adapter.tsx';
import { Shell } from './shell.tsx';
import { typeAheadModule } from './type-ahead-module.ts';
import { unheardModule } from './unheard-module.ts';

bootstrap({
  shell: Shell,
  modules: [
    { name: 'layouts', module: layoutsModule },
    { name: 'type-ahead', module: typeAheadModule },
    { name: 'unheard', module: unheardModule },
  ],
  regionAdapters: { 'math-tabs': mathTabsAdapter },
  regionBehaviours: [mirrorInUrl({ tab: mathRegion })],
});
