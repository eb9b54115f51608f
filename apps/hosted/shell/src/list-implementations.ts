import type { BootstrapOptions, Catalog } from '@mullion/host';
import { timeFormatService, type TimeFormat } from '@mullion/hosted';
import type { Implementation } from './create-container.ts';
import { createUiElement, uiElementService, type UiElement } from './create-ui-element.ts';
import { CompactShell, FullShell } from './shells.tsx';

/** All that the configuration file can choose from. It names these, and never code. */
export function listImplementations(catalog: Catalog): Implementation[] {
  const uiElement = (name: string, shell: BootstrapOptions['shell']): Implementation<UiElement> => ({
    type: uiElementService,
    name,
    create(container) {
      const clock = container.get(timeFormatService, 'Clock');
      return createUiElement({
        shell,
        catalog,
        container: (services) => services.provide(timeFormatService, () => clock),
      });
    },
  });

  const timeFormat = (name: string, hourCycle: 'h12' | 'h23'): Implementation<TimeFormat> => ({
    type: timeFormatService,
    name,
    create() {
      const { format } = new Intl.DateTimeFormat('en', { timeStyle: 'short', timeZone: 'UTC', hourCycle });
      return (minutes) => format(minutes * 60_000);
    },
  });

  return [
    uiElement('full-shell', FullShell),
    uiElement('compact-shell', CompactShell),
    timeFormat('24-hour', 'h23'),
    timeFormat('12-hour', 'h12'),
  ];
}
