import { act, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { getDialogs } from '../dialogs.ts';
import { createApp, fail, page, withCode } from '../fixtures/create-app.tsx';
import { overlayRegion } from '../index.ts';
import { Region } from '../react.ts';

function setUp(content = {}) {
  const app = createApp();
  const { container } = app.show(
    <>
      <Region name="Main" />
      <Region name={overlayRegion} kind="list" />
    </>,
  );
  const [owner, caller] = [app.start('owner'), app.start('caller')];
  const view = ({ dialog }) => <button onClick={() => dialog.close('ok', { name: 'Ada' })}>Save</button>;
  getDialogs(owner).register(
    'name',
    typeof content === 'function' ? content : { title: 'Name', view, ...content },
  );

  /** Wrapped, as awaiting the result itself would wait for the dialog to close. */
  async function open(...parameters) {
    let result;
    await act(async () => void (result = getDialogs(caller).open('name', ...parameters)).catch(() => {}));
    return { result };
  }
  return { app, owner, caller, open, container };
}

const click = (name) => userEvent.click(screen.getByRole('button', { name }));

it('DLG-1 DLG-5 another module opens a dialog by name, and gets the outcome and parameters that it closes with', async () => {
  const { result } = await setUp().open();
  await click('Save');
  expect(await result).toEqual({ outcome: 'ok', parameters: { name: 'Ada' } });
});

it("DLG-2 each opening makes a new instance, whose hook gets the caller's parameters", async () => {
  const instances = [];
  const { open } = setUp(() => {
    const heard = [];
    instances.push(heard);
    return { title: 'Name', view: () => null, onOpened: (parameters) => heard.push(parameters) };
  });
  await open({ id: 7 });
  await open();
  expect(instances).toEqual([[{ id: 7 }], [{}]]);
  expect(screen.getAllByRole('dialog')).toHaveLength(2);
});

it('DLG-3 a dialog is modal unless opened otherwise', async () => {
  const { open } = setUp();
  await open();
  await open({}, { modal: false });
  expect(screen.getAllByRole('dialog').map((dialog) => dialog.getAttribute('aria-modal'))).toEqual([
    'true',
    'false',
  ]);
});

it('DLG-4 a dialog has the default frame unless the caller names another', async () => {
  const { app, open } = setUp();
  getDialogs(app.shell).registerFrame('plain', ({ title, children }) => (
    <>
      Plain {title} {children}
    </>
  ));
  await open();
  await open({}, { frame: 'plain' });
  expect(screen.getAllByRole('dialog').map((dialog) => dialog.textContent)).toEqual([
    'NameSave×',
    'Plain Name Save',
  ]);
  await expect((await open({}, { frame: 'gilt' })).result).rejects.toThrow(/'gilt'.*'plain'/);
});

it('DLG-6 a dismissed dialog gives none, by its button or by Escape', async () => {
  const { open } = setUp();
  for (const dismiss of [
    () => click('Close'),
    () => userEvent.type(screen.getByText('Save'), '{Escape}', { skipClick: true }),
  ]) {
    const { result } = await open();
    screen.getByText('Save').focus();
    await dismiss();
    expect(await result).toEqual({ outcome: 'none', parameters: {} });
  }
});

it('DLG-7 the guard is asked at every attempt, and a refusal keeps the dialog open', async () => {
  const canClose = jest.fn().mockReturnValueOnce(false).mockResolvedValueOnce(false).mockReturnValue(true);
  const { result } = await setUp({ canClose }).open();
  const settled = jest.fn();
  result.then(settled);
  await click('Save');
  await click('Close');
  expect(settled).not.toHaveBeenCalled();
  await click('Save');
  await result;
  expect(canClose.mock.calls.map(([{ outcome }]) => outcome)).toEqual(['ok', 'none', 'ok']);
});

it('DLG-8 the closed hook runs once, before the caller hears', async () => {
  const order = [];
  const view = ({ dialog }) => (
    <button onClick={() => [dialog.close('yes'), dialog.close('no')]}>Twice</button>
  );
  const { result } = await setUp({ view, onClosed: () => order.push('closed') }).open();
  const heard = result.then(({ outcome }) => order.push(outcome));
  await click('Twice');
  await heard;
  expect(order).toEqual(['closed', 'yes']);
});

it('DLG-9 a closed dialog leaves nothing behind, and navigation works as before', async () => {
  const { app, caller, open, container } = setUp();
  const before = container.innerHTML;
  await open();
  expect(['owner', 'caller'].map(app.runtime.holds.has)).toEqual([true, true]);
  await click('Save');
  expect(container.innerHTML).toBe(before);
  expect(['owner', 'caller'].map(app.runtime.holds.has)).toEqual([false, false]);
  await act(async () => {
    caller.regions.register('Main', page('next'));
    expect(await caller.regions.navigate('Main', 'next')).toEqual({ success: true });
  });
});

it('DLG-10 an unknown dialog fails, and shows nothing', async () => {
  await expect(getDialogs(setUp().caller).open('ghost')).rejects.toEqual(withCode('DIALOG_NOT_FOUND'));
  expect(screen.queryByRole('dialog')).toBeNull();
});

it.each([
  ['be created', () => fail()],
  ['be opened', { onOpened: () => fail() }],
  ['render', { view: () => fail() }],
])('DLG-10 a dialog that cannot %s fails, and shows nothing', async (_, content) => {
  const { app, open } = setUp(content);
  await expect((await open()).result).rejects.toThrow(/'name'.*broken/);
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(app.runtime.holds.has('owner')).toBe(false);
});

it.each(['owner', 'caller'])('closes when its %s unloads', async (side) => {
  const setting = setUp({ canClose: () => false });
  const { result } = await setting.open();
  await act(async () => setting[side].scope.dispose());
  expect((await result).outcome).toBe('none');
  expect(screen.queryByRole('dialog')).toBeNull();
});

it.each([
  ['confirm', 'OK', true],
  ['confirm', 'Cancel', false],
  ['ask', 'Yes', 'yes'],
  ['ask', 'No', 'no'],
  ['ask', 'Close', 'cancel'],
])('%s answered with %s gives %s', async (method, button, expected) => {
  let answer;
  const { caller } = setUp();
  await act(
    async () => void (answer = getDialogs(caller)[method]({ title: 'Sure?', message: '<b>Really</b>' })),
  );
  await waitFor(() => screen.getByText('<b>Really</b>'));
  await click(button);
  expect(await answer).toBe(expected);
});
