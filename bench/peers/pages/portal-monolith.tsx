// The portal's shell and its three React 19 modules. Shipping and Products are left out, which favours the monolith.
import { routeByPath } from '@mullion/host';
import { useEffect, useState } from 'react';
import * as customers from '../../../apps/portal/customers/src/module.tsx';
import * as orders from '../../../apps/portal/orders/src/module.tsx';
import * as reports from '../../../apps/portal/reports/src/module.tsx';
import { Home } from '../../../apps/portal/shell/src/home.tsx';
import { NotFound } from '../../../apps/portal/shell/src/not-found.tsx';
import { Providers } from '../../../apps/portal/shell/src/providers.tsx';
import { Shell } from '../../../apps/portal/shell/src/shell.tsx';
import { sideBarAdapter } from '../../../apps/portal/shell/src/side-bar.tsx';
import '../../../apps/portal/shell/src/theme.css';
import { createPeerHost } from './create-peer-host.tsx';

type Session = Record<string, unknown>;
const readSession = () => fetch('/api/session').then((response) => response.json() as Promise<Session>);
const first = readSession();

function Portal() {
  const [session, setSession] = useState<Session>();
  useEffect(() => void first.then(setSession), []);
  return (
    session && (
      <Providers settings={session} refresh={() => readSession().then(setSession)}>
        <Shell />
      </Providers>
    )
  );
}

const host = createPeerHost({
  settings: {},
  shell: <Portal />,
  adapters: { 'side-bar': sideBarAdapter },
  behaviours: [routeByPath('MainRegion', { notFound: NotFound })],
});
host.regions.add('MainRegion', { id: 'home', title: 'Home', path: '/', order: 0, view: Home });
for (const [name, exports] of Object.entries({ orders, customers, reports })) host.run(name, exports);
host.show();
host.finishStartup();
