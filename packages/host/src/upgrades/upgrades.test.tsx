import { defineService } from '@mullion/infrastructure';
import { Region } from '@mullion/infrastructure/react';
import { screen, waitFor } from '@testing-library/dom';
import { bootstrap } from '../index.ts';

const service = defineService('provider/value');
let host, content, errors;

async function start(...modules) {
  errors = [];
  content = { modules };
  host = bootstrap({
    element: document.body.appendChild(document.createElement('div')),
    logger: { log: (report) => report.level === 'error' && errors.push(report) },
    shell: () => <Region name="Main" kind="list" />,
    catalog: { read: () => content },
  });
  await host.started;
  if (modules.length > 1) await screen.findByRole('textbox');
}

function release(...modules) {
  content = { modules };
  return host.refresh();
}

afterEach(() => {
  host.dispose();
  document.body.replaceChildren();
});

const provider = (value, activate?) => ({
  name: 'provider',
  provides: [service.id],
  version: `${value}.0.0`,
  module: { register: ({ services }) => services.provide(service, () => value), activate },
});

const consumer = (version, { needs, ...fields } = {}) => ({
  name: 'consumer',
  version: `${version}.0.0`,
  module: {
    ...fields,
    activate({ services, regions }) {
      const value = services.get(service);
      if (needs && value !== needs) throw new Error('Another contract.');
      regions.add('Main', {
        id: 'field',
        view: () => <input name="field" value={`${version} with ${value}`} readOnly />,
      });
    },
  },
});
const field = () => screen.getByRole('textbox');

it('F-21 a provider and its consumer that change their contract together are upgraded together', async () => {
  await start(provider(1), consumer(1, { needs: 1 }));
  await release(provider(2), consumer(2, { needs: 2 }));
  expect(field().value).toBe('2 with 2');
  expect(host.context.modules.list().map(({ version, error }) => [version, error])).toEqual([
    ['2.0.0', undefined],
    ['2.0.0', undefined],
  ]);
});

it('F-22 a provider that suits neither release of its consumer stays out', async () => {
  await start(provider(1), consumer(1, { needs: 1 }));
  await release(provider(3), consumer(2, { needs: 2 }));
  expect(field().value).toBe('1 with 1');
  expect(errors.map(({ module }) => module).sort()).toEqual(['consumer', 'provider']);
});

it('F-21 a provider that returns to the manifest reaches its consumer, which keeps its focus', async () => {
  const user = consumer(1);
  await start(provider(1), user);
  field().focus();
  await release(user);
  await release(provider(2), user);
  await waitFor(() => expect(field().value).toBe('1 with 2'));
  expect(document.activeElement).toBe(field());
});

it("a module that opts out is not activated again for its provider's release", async () => {
  const user = consumer(1, { liveUpgrade: false });
  await start(provider(1), user);
  await release(provider(2), user);
  await screen.findByRole('button', { name: 'Reload' });
  expect(field().value).toBe('1 with 1');
});

it('F-22 retrying a broken release, even twice at once, leaves the running one and not an older', async () => {
  const user = consumer(1);
  await start(provider(1), user);
  await release(provider(2), user);
  await release(
    provider(3, () => Promise.reject(new Error('No.'))),
    user,
  );
  await Promise.all([host.context.modules.retry('provider'), host.context.modules.retry('provider')]);
  expect(field().value).toBe('1 with 2');
});

it('F-2 an upgrade that still hangs when its module is removed changes nothing later', async () => {
  let finish;
  await start(provider(1));
  const upgrading = release(provider(2, () => new Promise((resolve) => (finish = resolve))));
  await waitFor(() => expect(finish).toBeDefined());
  await release();
  finish();
  await upgrading;
  expect([host.context.modules.list(), errors]).toEqual([[], []]);
  expect(() => host.context.services.get(service)).toThrow();
});
