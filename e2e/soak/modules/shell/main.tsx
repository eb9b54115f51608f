// The calculator's shell, which gives the address to a region of pages instead of to its tabs.
import '@mullion/design/tokens.css';
import '@mullion/design/guests.css';
import { bootstrap, routeByPath } from '@mullion/host';
import { mathTabsAdapter } from '../../../../apps/calculator/shell/src/math-tabs-adapter.tsx';
import { ownModules } from '../../../../apps/calculator/shell/src/own-modules.ts';
import { Shell } from '../../../../apps/calculator/shell/src/shell.tsx';

bootstrap({
  shell: Shell,
  modules: ownModules,
  regionAdapters: { 'math-tabs': mathTabsAdapter },
  regionBehaviours: [routeByPath('Pages')],
});
