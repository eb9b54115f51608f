import { bootstrap, mirrorInUrl } from '@mullion/host';
import { Region } from '@mullion/infrastructure/react';
import { mainRegion, sideRegion } from './contracts.ts';

bootstrap({
  shell: () => (
    <main>
      <h1>Notebook</h1>
      <Region name={mainRegion} kind="single" />
      <Region name={sideRegion} kind="list" />
    </main>
  ),
  regionBehaviours: [mirrorInUrl({ view: mainRegion })],
});
