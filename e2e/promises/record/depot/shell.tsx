import { bootstrap, routeByPath } from '@mullion/host';
import { Region } from '@mullion/infrastructure/react';

bootstrap({
  shell: () => (
    <main>
      <h1>Depot</h1>
      <Region name="MainRegion" kind="tabs" label="Pages" />
    </main>
  ),
  regionBehaviours: [routeByPath('MainRegion', { notFound: () => <h2>Nothing here</h2> })],
});
