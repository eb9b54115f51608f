import { loadRemote, registerRemotes } from '@module-federation/enhanced/runtime';
import { containerName } from './container-name.js';

// The manifest is fetched beside the shell's own chunks, which default sharing puts behind an import().
const manifest = fetch('manifest.json').then((response) => response.json());
const shell = Promise.all([import('./create-calculator-host.tsx'), import('./add-late-tabs.ts')]);

async function load(name: string) {
  // The shell's copies must be the ones in use, as they hold its React contexts.
  if (name === 'history')
    await Promise.all([import('@mullion/infrastructure/dialogs'), import('@mullion/infrastructure/storage')]);
  return (await loadRemote(`${containerName(name)}/module`)) as object;
}

void Promise.all([manifest, shell]).then(async ([remotes, [{ createCalculatorHost }, { addLateTabs }]]) => {
  registerRemotes(remotes as { name: string; entry: string }[]);
  const host = createCalculatorHost();
  const names = ['company-logo', 'application-logo', 'math'];
  const loading = Promise.all(names.map(async (name) => host.run(name, await load(name))));
  host.show();
  await loading;
  addLateTabs(host, load);
});
