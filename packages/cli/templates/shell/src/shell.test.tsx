import { bootstrap } from '@mullion/host';
import { defineModule } from '@mullion/infrastructure';
import { act, screen } from '@testing-library/react';
import { mainRegion, Shell } from './shell.tsx';

const greetingModule = defineModule({
  activate({ regions }) {
    regions.add(mainRegion, { id: 'greeting', title: 'Greeting', view: () => <p>Hello</p> });
  },
});

it("shows a module's view as a tab", async () => {
  const host = bootstrap({
    element: document.body.appendChild(document.createElement('div')),
    shell: Shell,
    catalog: [],
    modules: [{ name: 'greeting', module: greetingModule }],
  });
  await act(() => host.started);

  expect(screen.getByRole('tabpanel', { name: 'Greeting' }).textContent).toBe('Hello');
  act(() => host.dispose());
});
