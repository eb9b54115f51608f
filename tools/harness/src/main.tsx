import '@mullion/design/tokens.css';
import '@mullion/design/guests.css';
import { bootstrap, routeByPath } from '@mullion/host';
import { Harness, type Subject } from './harness.tsx';

/** The first region that the module declares gets real paths, so that a router in it works. */
const routed = {
  get id(): string {
    return (host.context.settings.harness as Subject | undefined)?.regions[0] ?? '';
  },
};

const host = bootstrap({
  shell: ({ settings }) => <Harness subject={settings.harness as Subject | undefined} />,
  regionBehaviours: [routeByPath(routed)],
});
