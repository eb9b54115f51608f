import { HostTextsContext, Region } from '@mullion/infrastructure/react';
import { fireEvent, screen } from '@testing-library/dom';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { bootstrap } from '../index.ts';
import { offerTypedTexts } from './offer-typed-texts.tsx';

const german = {
  Retry: 'Wiederholen',
  Text: 'Eingabe',
  Dismiss: 'Schließen',
  '{reason}': 'Bitte später noch einmal.',
  '{module} could not be shown.': '{title} lässt sich nicht zeigen.',
  '{module} has failed again.': 'Wieder ein Fehler in {module}.',
};

function Broken() {
  throw new Error('Out of order');
}

it("PRT-16 the host's texts change with the shell's language, and a notice names a module by its view's title", async () => {
  const texts = createStore(() => ({}));
  const activate = ({ regions }) =>
    void regions.add('Main', { id: 'list', title: 'Orders {views}', view: Broken });
  const host = bootstrap({
    element: document.body.appendChild(document.createElement('div')),
    logger: { log() {} },
    catalog: [],
    modules: [{ name: 'orders', module: { activate } }],
    shell: () => <Region name="Main" />,
    providers: function Providers({ children }) {
      return <HostTextsContext value={useStore(texts)}>{children}</HostTextsContext>;
    },
  });
  await screen.findByText('orders could not be shown.');
  host.context.notify('{module} has failed again.', undefined, { module: 'orders', views: 'more' });
  await screen.findByText('Orders {views} has failed again.');

  texts.setState(german);
  await screen.findByText('Wieder ein Fehler in Orders {views}.');
  expect(screen.getByRole('alert').textContent).toBe(
    'Orders {views} lässt sich nicht zeigen. Bitte später noch einmal.Wiederholen',
  );
  screen.getByRole('button', { name: 'Schließen' });

  offerTypedTexts(host.context, 'Orders', [{ label: '', text: 'In a field with no name' }]);
  fireEvent.click(await screen.findByRole('button', { name: 'Show what I typed' }));
  await screen.findByRole('textbox', { name: 'Eingabe' });
  host.dispose();
});
