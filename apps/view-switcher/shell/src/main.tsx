import '@mullion/design/tokens.css';
import '@mullion/design/page.css';
import { bootstrap } from '@mullion/host';
import { Shell } from './shell.tsx';
import { toolbarAdapter } from './toolbar-adapter.tsx';

bootstrap({ shell: Shell, regionAdapters: { toolbar: toolbarAdapter } });
