import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode } from 'react';
import { createApp, fail, nextTask, page, perform, withCode } from '../fixtures/create-app.tsx';
import { Region } from './region.tsx';
import { useViewContext } from './use-module-context.ts';

const nest = () => <Region name="Inner" />;

function setUp(...views) {
  const app = createApp();
  const { regions } = app.shell;
  for (const view of views) regions.add('Main', view);
  return { ...app, regions, main: () => regions.get('Main') };
}

it('REG-1 REG-4 is known to its manager and listeners while it is mounted', () => {
  const { show, regions } = setUp();
  const heard = [];
  regions.subscribe((change) => heard.push(change));
  const { unmount } = show(<Region name={{ id: 'Main' }} />);
  expect(regions.get('Main').name).toBe('Main');
  unmount();
  expect(regions.has('Main')).toBe(false);
  expect(heard).toEqual([true, false].map((mounted) => ({ name: 'Main', mounted })));
});

it('REG-2 refuses a second region of the same name, and keeps the first', () => {
  const { show, regions, crashes } = setUp(page('a', { view: () => <Region name="Main" /> }));
  show(<Region name="Main" />);
  expect(crashes).toEqual([withCode('REGION_ALREADY_MOUNTED')]);
  expect(regions.has('Main')).toBe(true);
});

it('REG-17 shows why a view could not be created, beside the other views', () => {
  const { show, crashes } = setUp({ id: 'a', create: () => fail('no data') }, page('b'));
  const { container } = show(<Region name="Main" kind="list" />);
  expect(crashes).toMatchObject([{ code: 'VIEW_CREATION_FAILED', cause: { message: 'no data' } }]);
  expect(screen.getByRole('alert').textContent).toMatch(/'Main'.*no data/);
  expect(container.textContent).toContain('in b');
});

it('F-12 contains a view that throws, and a title that is no text', () => {
  const { show, crashes } = setUp(page('a', { view: () => fail() }), page('b', { title: {} }));
  show(<Region name="Main" kind="tabs" />);
  expect(crashes).toEqual([new Error('broken')]);
  expect(screen.getAllByRole('tab')).toHaveLength(2);
});

it('REG-18 gets its views back, nested ones too', async () => {
  const { show, regions, main } = setUp(page('a'), page('b', { view: nest }));
  regions.add('Inner', page('inner'));
  const { rerender } = show(<Region name="Main" />);
  await perform(() => main().activate('b'));
  rerender(null);
  expect(regions.has('Inner')).toBe(false);
  rerender(
    <StrictMode>
      <Region name="Main" />
    </StrictMode>,
  );
  rerender(<Region key="moved" name="Main" />);
  expect(
    main()
      .views()
      .map(({ isActive }) => isActive),
  ).toEqual([false, true]);
  expect(screen.getAllByText('in inner')).toHaveLength(1);
});

it('REG-10 REG-19 hides a deactivated view, and keeps its state', async () => {
  const { show, main } = setUp(page('a', { view: () => <input /> }), page('b'));
  show(<Region name="Main" />);
  await userEvent.type(screen.getByRole('textbox'), 'draft');
  await perform(() => main().activate('b'));
  expect(screen.queryByRole('textbox')).toBeNull();
  await perform(() => main().activate('a'));
  expect(screen.getByRole('textbox').value).toBe('draft');
});

it('REG-22 REG-23 shares a context between its host and its views', async () => {
  const Reader = () => String(useViewContext().view.regionContext);
  const { show, main } = setUp(page('a', { view: Reader }));
  const heard = jest.fn();
  const { container, rerender } = show(<Region name="Main" context="one" onContextChange={heard} />);
  expect(container.textContent).toBe('one');
  rerender(<Region name="Main" context="two" onContextChange={heard} />);
  expect(container.textContent).toBe('two');
  await perform(() => main().setContext('three'));
  expect(container.textContent).toBe('three');
  await perform(() => main().setContext('two'));
  expect(heard.mock.calls.flat()).toEqual(['three', 'two']);
  rerender(<Region name="Main" />);
  expect(container.textContent).toBe('undefined');
});

it.each([false, true])("REG-25 with scoped %s, a view's regions are in the matching manager", (scoped) => {
  let own;
  const { show, regions } = setUp({
    id: 'a',
    scoped,
    create: (context) => {
      own = context.regions;
      return { view: nest };
    },
  });
  show(<Region name="Main" />);
  expect([own.has('Inner'), own.has('Main'), regions.has('Inner')]).toEqual([true, !scoped, !scoped]);
});

it('REG-26 lets two scopes use one region name', () => {
  const create = ({ regions, view }) => {
    regions.add('Inner', page(view.id));
    return { view: nest };
  };
  const { show, regions } = setUp({ id: 'a', scoped: true, create }, { id: 'b', scoped: true, create });
  regions.add('Inner', page('unscoped'));
  expect(show(<Region name="Main" kind="list" />).container.textContent).toBe('in ain b');
});

it.each([
  ['REG-27 keeps a nested view active when its parent is not', undefined, [true]],
  ['REG-28 lets a nested view follow its parent', true, [true, false, true]],
])('%s', async (_, followsParent, expected) => {
  const onActiveChange = jest.fn();
  const create = ({ regions }) => {
    regions.add('Inner', page('inner', { followsParent, onActiveChange }));
    return { view: nest };
  };
  const { show, main } = setUp({ id: 'a', scoped: true, create }, page('b'));
  show(<Region name="Main" />);
  for (const id of 'ba') await perform(() => main().activate(id));
  expect(onActiveChange.mock.calls.flat()).toEqual(expected);
});

it.each(['sync', 'async'])('mounts a plain function (%s), and cleans up after it', async (how) => {
  const cleanUp = jest.fn();
  const mount = (element) => {
    element.append('plain');
    return how === 'sync' ? cleanUp : Promise.resolve(cleanUp);
  };
  const { show, main } = setUp({ id: 'a', mount });
  const { container } = show(<Region name="Main" />);
  expect(container.textContent).toBe('plain');
  await perform(() => main().remove('a'));
  await nextTask();
  expect([container.textContent, cleanUp.mock.calls.length]).toEqual(['', 1]);
});

it('attaches behaviours for as long as it is mounted', () => {
  const calls = [];
  const { show } = createApp({
    behaviours: [
      ({ name }) => {
        calls.push(name);
        return () => calls.push('detached');
      },
    ],
  });
  show(<Region name="Main" />).unmount();
  expect(calls).toEqual(['Main', 'detached']);
});

it('names the adapters when the kind is unknown', () => {
  expect(() => setUp().show(<Region name="Main" kind="grid" />)).toThrow(/'grid'.*'single', 'list', 'tabs'/);
});
