// The calculator's shell, which gives the address to a region of pages instead of to its tabs.
import '@mullion/design/tokens.css';
import '@mullion/design/guests.css';
import { bootstrap, routeByPath } from '@mullion/host';
import { layoutsModule } from '../../../../apps/calculator/shell/src/layouts-module.ts';
import { mathTabsAdapter } from '../../../../apps/calculator/shell/src/math-tabs-adapter.tsx';
import { Shell } from '../../../../apps/calculator/shell/src/shell.tsx';
import { typeAheadModule } from '../../../../apps/calculator/shell/src/type-ahead-module.ts';
import { unheardModule } from '../../../../apps/calculator/shell/src/unheard-module.ts';

bootstrap({
  shell: Shell,
  modules: [
    { name: 'layouts', module: layoutsModule },
    { name: 'type-ahead', module: typeAheadModule },
    { name: 'unheard', module: unheardModule },
  ],
  regionAdapters: { 'math-tabs': mathTabsAdapter },
  regionBehaviours: [routeByPath('Pages')],
});
