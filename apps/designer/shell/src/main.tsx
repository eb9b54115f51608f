import '@mullion/design/tokens.css';
import { bootstrap } from '@mullion/host';
import { addShellMenus } from './add-shell-menus.ts';
import { createShellViewModel } from './create-shell-view-model.ts';
import { ignoreStrayClicks } from './ignore-stray-clicks.ts';
import { Shell } from './shell.tsx';

const host = bootstrap({ shell: () => <Shell model={model} /> });
const model = createShellViewModel(host.context);
addShellMenus(host.context, model);
ignoreStrayClicks(host.context.signal);
// A manifest without Explorer ends the wait too.
void host.started.then(model.refresh);
