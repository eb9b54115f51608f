import '@mullion/design/tokens.css';
import { bootstrap, shellService } from '@mullion/host';
import { Shell } from './shell.tsx';

// The bootstrapper shows whatever the container gives for `shellService`.
bootstrap({
  container: (services) => services.provide(shellService, () => Shell),
});
