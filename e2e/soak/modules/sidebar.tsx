import { calculated } from '@mullion/calculator';
import { defineModule, overlayRegion } from '@mullion/infrastructure';
import { Region } from '@mullion/infrastructure/react';
import { createElement, useEffect } from 'react';

/** Below the notices, which the user leaves open and which would cover its fields. */
function Sidebar() {
  return (
    <>
      <aside style={{ position: 'fixed', top: 240, left: 0, width: 240, background: 'white' }}>
        <Region name="Notebook" />
        <Region name="Desk" />
        <Region name="Documents" kind="tabs" label="Documents" />
      </aside>
      <nav style={{ position: 'fixed', bottom: 0, right: 0, width: 240, background: 'white' }}>
        <Region name="Pages" kind="tabs" label="Pages" />
        <Region name="Remote" />
      </nav>
    </>
  );
}

/** Gives the soak's modules a place beside the calculator, as a shell would. It is never released. */
export const sidebarModule = defineModule({
  activate({ events, modules, regions }) {
    window.soak.modules = modules;
    window.soak.react = { createElement, useEffect };
    window.soak.fillHistory = () => {
      for (let number = 0; number < 1000; number++) {
        const total = String(10_000_000 + number);
        const time = new Date().toISOString();
        events.publish(calculated, {
          id: crypto.randomUUID(),
          time,
          formula: `${total} + 0 = ${total}`,
          total,
        });
      }
    };
    regions.add(overlayRegion, { id: 'sidebar', view: Sidebar });
  },
});
