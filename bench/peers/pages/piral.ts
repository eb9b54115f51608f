// piral-base is Piral's loader alone. The rest of Piral would only add to its bytes, as the calculator has regions already.
import * as infrastructure from '@mullion/infrastructure';
import * as bindings from '@mullion/infrastructure/react';
import {
  blazingStrategy,
  registerModule,
  startLoadingPilets,
  type PiletApi,
  type PiletEntry,
} from 'piral-base';
import react from 'react';
import * as jsx from 'react/jsx-runtime';
import * as zustand from 'zustand';
import { addLateTabs } from './add-late-tabs.ts';
import { createCalculatorHost } from './create-calculator-host.tsx';

const feed = fetch('feed.json').then((response) => response.json() as Promise<{ items: PiletEntry[] }>);
const dependencies = {
  '@mullion/infrastructure': infrastructure,
  '@mullion/infrastructure/react': bindings,
  react,
  'react/jsx-runtime': jsx,
  zustand,
};
registerModule('@mullion/infrastructure/dialogs', () => import('@mullion/infrastructure/dialogs'));
registerModule('@mullion/infrastructure/storage', () => import('@mullion/infrastructure/storage'));

const load = (name: string) =>
  new Promise<object>((provide) =>
    startLoadingPilets({
      dependencies,
      strategy: blazingStrategy,
      fetchPilets: async () => (await feed).items.filter((item) => item.name === name),
      createApi: () => ({ provide, on() {}, off() {}, emit() {} }) as unknown as PiletApi,
    }),
  );

const host = createCalculatorHost();
const names = ['company-logo', 'application-logo', 'math'];
const loading = Promise.all(names.map(async (name) => host.run(name, await load(name))));
// Piral asks for the pilets once it has the feed, and a render before that would hold them up.
void feed.then(() => setTimeout(host.show));
void loading.then(() => addLateTabs(host, load));
