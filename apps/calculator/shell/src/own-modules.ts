import { layoutsModule } from './layouts-module.ts';
import { typeAheadModule } from './type-ahead-module.ts';
import { unheardModule } from './unheard-module.ts';

/** The modules that are built into the shell. */
export const ownModules = [
  { name: 'layouts', module: layoutsModule },
  { name: 'type-ahead', module: typeAheadModule },
  { name: 'unheard', module: unheardModule },
];
