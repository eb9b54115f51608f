import fc from 'fast-check';
import { createApp, fail, withCode } from '../fixtures/create-app.tsx';
import { createCommand } from '../index.ts';
import { defineMenu, getMenus } from '../menus.ts';

const [file, view] = [defineMenu('File', { order: 1 }), defineMenu('Open_Views')];
const outline = ({ shell }) =>
  getMenus(shell)
    .all.getState()
    .map(({ label, items }) => `${label}: ${items.map((item) => item.label)}`);

it('sorts menus and items by hint and then by catalog order, in whatever order modules load', () => {
  const items = [
    [view, 'All_Contracts'],
    [file, 'Print'],
    [view, 'Customers'],
    [file, 'New', 1],
  ];
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), (arrival) => {
      const app = createApp();
      for (const rank of arrival) {
        const [menu, name, order] = items[rank];
        getMenus(app.start(name, rank)).add(menu, { name, order });
      }
      expect(outline(app)).toEqual(['File: New,Print', 'Open Views: All Contracts,Customers']);
    }),
    { numRuns: 24 },
  );
});

it("shows an item from its module's commit until its unloading, and tells whoever draws the bar", () => {
  const app = createApp();
  const heard = [];
  getMenus(app.shell).all.subscribe((menus) => heard.push(menus.length));
  const module = app.stage('a');
  getMenus(module).add(file, { name: 'New' });
  expect(outline(app)).toEqual([]);
  module.commit();
  module.scope.dispose();
  expect(heard).toEqual([1, 0]);
});

it('enables an item only while it, its command and its parent are', () => {
  const execute = jest.fn();
  let isReady = false;
  const command = createCommand({ execute, canExecute: () => isReady });
  const parent = getMenus(createApp().start('a')).add(file, {
    name: 'Export',
    children: [{ name: 'Text', command }],
  });
  const [child] = parent.children;
  child.command.execute();
  isReady = true;
  child.command.execute();
  parent.state.setState({ enabled: false });
  child.command.execute();
  expect(execute).toHaveBeenCalledTimes(1);
});

it('flips a checkable item before its command runs', () => {
  const seen = [];
  const command = createCommand({ execute: () => seen.push(item.state.getState().checked) });
  const item = getMenus(createApp().start('a')).add(view, { name: 'Grid', checkable: true, command });
  item.command.execute();
  item.command.execute();
  expect(seen).toEqual([true, false]);
});

it("reports an item's error against its module", () => {
  const app = createApp();
  getMenus(app.start('a'))
    .add(file, { name: 'New', command: createCommand({ execute: () => fail() }) })
    .command.execute();
  expect(app.reports).toMatchObject([{ module: 'a', phase: 'command', message: 'broken' }]);
});

it('warns of two modules that claim one shortcut, however they spell it, and names both', () => {
  const app = createApp();
  const command = createCommand({ execute() {} });
  getMenus(app.start('a')).addShortcut('Ctrl+Shift+S', command);
  getMenus(app.start('b')).addShortcut('Ctrl+S', command);
  getMenus(app.start('c')).add(file, { name: 'Save', shortcut: 'shift+ctrl+s', command });
  expect(app.reports).toMatchObject([{ level: 'warning', message: expect.stringContaining("'a', 'c'") }]);
});

it('refuses a shortcut that no keyboard can give', () => {
  expect(() => getMenus(createApp().shell).addShortcut('Hyper+S', createCommand({ execute() {} }))).toThrow(
    withCode('SHORTCUT_INVALID'),
  );
});
