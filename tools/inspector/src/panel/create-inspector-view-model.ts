import type { ModuleContext } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import { createLog } from '../log/create-log.ts';

export const tabs = ['Modules', 'Graph', 'Regions', 'Log', 'Services'] as const;
export type Tab = (typeof tabs)[number];

interface PanelState {
  readonly open: boolean;
  readonly tall: boolean;
  readonly outlines: boolean;
  readonly tab: Tab;
}

export function createInspectorViewModel(context: ModuleContext) {
  const store = context.state<PanelState>('panel', {
    version: 1,
    initial: { open: false, tall: false, outlines: false, tab: 'Modules' },
  });
  return {
    store,
    log: createLog(context.diagnostics),
    toggle: () => store.setState(({ open }) => ({ open: !open })),
    close: () => store.setState({ open: false }),
    toggleHeight: () => store.setState(({ tall }) => ({ tall: !tall })),
    setOutlines: (outlines: boolean) => store.setState({ outlines }),
    select: (tab: Tab) =>
      store.setState(({ outlines }) => ({ tab, outlines: outlines || tab === 'Regions' })),
    async unload(name: string) {
      if (name === context.name) {
        const confirmed = await getDialogs(context).confirm({
          title: 'Unload the inspector?',
          message: 'Its keys will not open it again until the page is reloaded.',
          labels: { ok: 'Unload' },
        });
        if (!confirmed) return;
        // State outlives an unload, and whoever loads the inspector again expects it closed.
        store.setState({ open: false });
      }
      await context.modules.unload(name);
    },
  };
}
export type InspectorViewModel = ReturnType<typeof createInspectorViewModel>;
