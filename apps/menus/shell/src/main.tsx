import '@mullion/design/tokens.css';
import '@mullion/design/page.css';
import { bootstrap } from '@mullion/host';
import { menuBarModule } from './menu-bar-module.ts';
import { Shell } from './shell.tsx';

bootstrap({ shell: Shell, modules: [{ name: 'menu-bar', module: menuBarModule }] });
