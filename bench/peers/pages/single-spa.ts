// The root configuration and the shared libraries are one file, which the import map names 'shared'.
import { registerApplication, start } from 'single-spa';
import { addLateTabs } from './add-late-tabs.ts';
import { createCalculatorHost } from './create-calculator-host.tsx';

export * as infrastructure from '@mullion/infrastructure';
export * as bindings from '@mullion/infrastructure/react';
export { default as react } from 'react';
export * as jsx from 'react/jsx-runtime';
export * as zustand from 'zustand';
export const dialogs = () => import('@mullion/infrastructure/dialogs');
export const storage = () => import('@mullion/infrastructure/storage');

const host = createCalculatorHost();
const load = (name: string) => import(/* webpackIgnore: true */ name) as Promise<object>;
const nothing = async () => {};

for (const name of ['company-logo', 'application-logo', 'math']) {
  registerApplication({
    name,
    activeWhen: '/',
    async app() {
      const exports = await load(name);
      return { bootstrap: nothing, mount: async () => host.run(name, exports), unmount: nothing };
    },
  });
}
addEventListener('single-spa:app-change', () => addLateTabs(host, load), { once: true });
start();
host.show();
