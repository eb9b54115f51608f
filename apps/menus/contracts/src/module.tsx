import { createCommand, defineModule } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import { getMenus } from '@mullion/infrastructure/menus';
import { browseMenu, editMenu, viewMenu, viewRegion } from '@mullion/menus';
import { contracts } from './contracts.ts';
import { ContractsView } from './contracts-view.tsx';
import { createContractsViewModel } from './create-contracts-view-model.ts';

export const contractsModule = defineModule({
  // The contracts and the filter are in `context.state`.
  nothingToLose: true,
  activate(context) {
    const menus = getMenus(context);
    // A menu item ends with its release, so its tick is copied to where the next one finds it.
    const filter = context.state('filter', { version: 1, initial: { checked: false } });
    const showExpired = menus.add(viewMenu, {
      name: 'Show_Expired',
      checkable: true,
      checked: filter.getState().checked,
      shortcut: 'Alt+X',
    });
    showExpired.state.subscribe(({ checked }) => filter.setState({ checked }));

    const model = createContractsViewModel({
      store: context.state('contracts', { version: 1, initial: { contracts } }),
      showExpired: showExpired.state,
      confirm: getDialogs(context).confirm,
    });

    context.regions.register(viewRegion, {
      id: 'contracts',
      title: 'All Contracts',
      view: () => <ContractsView model={model} />,
    });
    menus.add(browseMenu, {
      name: 'All_Contracts',
      command: createCommand({ execute: () => context.regions.navigate(viewRegion, 'contracts') }),
    });
    menus.add(editMenu, {
      name: 'Renew_Expired',
      order: 30,
      command: model.renew,
      tooltip: 'Works once expired contracts are shown.',
      tooltipEnabled: true,
    });
  },
});
