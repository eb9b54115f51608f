import type { RegionAdapter, RegionAdapterProps } from './placement.ts';
import { Tabs } from './tabs.tsx';

function Views({ views, render }: RegionAdapterProps) {
  return <>{views.map(render)}</>;
}

export const defaultAdapters: Readonly<Record<string, RegionAdapter>> = {
  single: { activation: 'single', component: Views },
  list: { activation: 'all', component: Views },
  tabs: { activation: 'tabs', component: Tabs },
};
