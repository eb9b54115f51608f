import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createCommand } from '../commands/create-command.ts';
import { createApp, defer, fail, perform } from '../fixtures/create-app.tsx';
import { Region } from './region.tsx';
import { useCommand } from './use-command.ts';

it("follows a run, holding the view's module, and reports its error there", async () => {
  const { start, show, runtime, reports } = createApp();
  const work = defer();
  const command = createCommand<string>({ execute: (text) => work.promise.then(() => fail(text)) });
  function Save() {
    const { canExecute, isExecuting, execute } = useCommand(command, 'draft');
    return (
      <button disabled={!canExecute} onClick={execute}>
        {isExecuting ? 'Saving' : 'Save'}
      </button>
    );
  }
  start('editor').regions.add('Main', { id: 'save', view: Save });
  show(<Region name="Main" />);
  const button = screen.getByRole('button');
  const state = () => [button.textContent, button.disabled, runtime.holds.has('editor')];

  await userEvent.click(button);
  expect(state()).toEqual(['Saving', true, true]);
  await perform(work.resolve);
  expect(state()).toEqual(['Save', false, false]);
  expect(reports).toMatchObject([{ module: 'editor', phase: 'command', message: 'draft' }]);
});
