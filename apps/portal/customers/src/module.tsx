import { defineModule } from '@mullion/infrastructure';
import { App } from './app.tsx';

export const customersModule = defineModule({
  // Its pages only show data, and the address says which customer and which tab.
  nothingToLose: true,
  activate: ({ regions }) =>
    void regions.add('MainRegion', { id: 'customers', title: 'Customers', order: 20, view: App }),
});
