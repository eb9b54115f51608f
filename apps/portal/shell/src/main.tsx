import { bootstrap, createManifestCatalog, routeByPath } from '@mullion/host';
import { defineModule } from '@mullion/infrastructure';
import './theme.css';
import { Home } from './home.tsx';
import { keepInStep } from './keep-in-step.ts';
import { NotFound } from './not-found.tsx';
import { Providers } from './providers.tsx';
import { Shell } from './shell.tsx';
import { sideBarAdapter } from './side-bar.tsx';

const homeModule = defineModule({
  activate: ({ regions }) =>
    void regions.add('MainRegion', { id: 'home', title: 'Home', path: '/', order: 0, view: Home }),
});

const host = bootstrap({
  shell: Shell,
  providers: (props) => <Providers {...props} refresh={host.refresh} />,
  catalog: createManifestCatalog('manifest.json'),
  modules: [{ name: 'home', module: homeModule }],
  regionAdapters: { 'side-bar': sideBarAdapter },
  regionBehaviours: [routeByPath('MainRegion', { notFound: NotFound })],
});

keepInStep(host);
