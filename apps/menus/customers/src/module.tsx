import { createCommand, defineModule } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import { getMenus } from '@mullion/infrastructure/menus';
import { browseMenu, editMenu, viewRegion } from '@mullion/menus';
import { createCustomersViewModel } from './create-customers-view-model.ts';
import { CustomerForm } from './customer-form.tsx';
import { sectors, type Customer } from './customers.ts';
import { CustomersView } from './customers-view.tsx';

export const customersModule = defineModule({
  // Added customers are in `context.state`, and a release waits while the dialog for a new one is open.
  nothingToLose: true,
  activate(context) {
    const menus = getMenus(context);
    const dialogs = getDialogs(context);
    const model = createCustomersViewModel({
      store: context.state('customers', { version: 1, initial: { added: [] as Customer[] } }),
      ask: () => dialogs.open('new-customer'),
      show: () => context.regions.navigate(viewRegion, 'All Customers'),
    });

    /** Registers a list, and returns the command that opens it. */
    function registerList(title: string, sector?: string) {
      const view = () => <CustomersView model={model} sector={sector} />;
      context.regions.register(viewRegion, { id: title, title, view });
      return createCommand({ execute: () => context.regions.navigate(viewRegion, title) });
    }

    dialogs.register('new-customer', { title: 'New Customer', view: CustomerForm });
    menus.add(browseMenu, { name: 'All_Customers', command: registerList('All Customers') });
    menus.add(browseMenu, {
      name: 'Sectors',
      children: sectors.map((name) => ({ name, command: registerList(name, name) })),
    });
    menus.add(editMenu, { name: 'New_Customer', order: 10, shortcut: 'Alt+N', command: model.add });
    menus.add(editMenu, { name: 'Undo_Addition', order: 20, command: model.undo });
  },
});
