import { defineModule, overlayRegion } from '@mullion/infrastructure';
import { Region } from '@mullion/infrastructure/react';
import { createElement, useEffect } from 'react';

/** Below the notices, which the user leaves open and which would cover its fields. */
function Sidebar() {
  return (
    <aside style={{ position: 'fixed', top: 240, left: 0, width: 240, background: 'white' }}>
      <Region name="Notebook" />
      <Region name="Desk" />
      <Region name="Documents" kind="tabs" label="Documents" />
    </aside>
  );
}

/** Gives the notebook, the desk and its documents a place beside the calculator, as a shell would. It is never released. */
export const sidebarModule = defineModule({
  activate({ modules, regions }) {
    window.soak.modules = modules;
    window.soak.react = { createElement, useEffect };
    regions.add(overlayRegion, { id: 'sidebar', view: Sidebar });
  },
});
