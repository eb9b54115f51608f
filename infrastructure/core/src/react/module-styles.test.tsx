import { screen } from '@testing-library/react';
import { createApp } from '../fixtures/create-app.tsx';
import { ModuleStyles } from './module-styles.tsx';
import { Region } from './region.tsx';

const styledBy = (text: string) =>
  screen.getByText(text).closest('[data-mullion-module]')?.getAttribute('data-mullion-module');

it("puts a contributed component in its owner's style scope, and what it is handed back in the caller's", () => {
  const app = createApp();
  const [cards, board] = [app.start('cards'), app.start('board')];
  board.regions.add('Main', {
    id: 'board',
    view: () => (
      <>
        <p>heading</p>
        <ModuleStyles of={cards}>
          <p>card</p>
          <ModuleStyles of={board}>
            <p>handle</p>
          </ModuleStyles>
        </ModuleStyles>
      </>
    ),
  });
  app.show(<Region name="Main" />);

  expect(['heading', 'card', 'handle'].map(styledBy)).toEqual(['board', 'cards', 'board']);
});
