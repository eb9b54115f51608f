import fc from 'fast-check';
import { createApp, fail, page, withCode } from '../fixtures/create-app.tsx';

function setUp(activation?, ...views) {
  const app = createApp();
  const region = app.mount(activation);
  const add = (view) => app.shell.regions.add('Main', view);
  views.forEach(add);
  return { ...app, region, add };
}

it('REG-3 throws for an unknown region, where asking answers false', () => {
  const { regions } = setUp().shell;
  expect(regions.has('Mian')).toBe(false);
  expect(() => regions.get('Mian')).toThrow(/'Mian'.*'Main'/);
});

it('REG-5 lists views and active views, and tells of changes to either', () => {
  const { region, add } = setUp();
  const seen = [];
  region.subscribe(() => seen.push(`${region.ids()} / ${region.activeIds()}`));
  add(page('a'));
  add(page('b'));
  region.activate('b');
  region.remove('a');
  expect(seen).toEqual(['a / a', 'a,b / a', 'a,b / b', 'b / b']);
});

it('REG-6 finds a view by id until it is removed, which frees the id', () => {
  const { region, add } = setUp('single', page('a'));
  expect([region.find('a').id, region.find('z')]).toEqual(['a', undefined]);
  region.remove('a');
  expect(region.find('a')).toBeUndefined();
  add(page('a'));
  expect(region.ids()).toEqual(['a']);
});

it('REG-7 refuses the same view, or another with its id', () => {
  const view = page('a');
  const { region, add, start } = setUp('all', view);
  expect(() => add(view)).toThrow(withCode('VIEW_ALREADY_ADDED'));
  expect(() => start('other').regions.add('Main', page('a'))).toThrow("from module 'shell'");
  expect(region.ids()).toEqual(['a']);
});

it.each(['activate', 'deactivate', 'remove'])('REG-8 refuses to %s a view that it does not hold', (verb) => {
  const { region } = setUp('single', page('a'));
  const gone = region.find('a');
  region.remove(gone);
  for (const view of [gone, 'z']) expect(() => region[verb](view)).toThrow(withCode('VIEW_NOT_IN_REGION'));
});

it.each(['single', 'all', 'tabs'])("REG-9 takes a removed view from the active views of '%s'", (kind) => {
  const { region } = setUp(kind, page('a'));
  const [view] = region.activeViews();
  region.remove(view);
  expect([region.activeIds(), view.isActive]).toEqual([[], false]);
});

it('REG-10 has at most one active view', () => {
  const { region } = setUp('single', page('a'), page('b'));
  region.activate('b');
  expect(region.activeIds()).toEqual(['b']);
  region.deactivate('b');
  expect(region.activeIds()).toEqual([]);
});

it('REG-11 activates the first view added, which later ones do not displace', () => {
  const { region, add } = setUp(
    'single',
    page('passive', { passive: true }),
    page('a'),
    page('b', { order: 1 }),
  );
  expect(region.activeIds()).toEqual(['a']);
  region.deactivate('a');
  add(page('c'));
  expect(region.activeIds()).toEqual(['c']);
});

it.each([
  ['nothing', 'a', () => {}],
  ['a navigation', 'b', (region) => region.navigation.navigate('b')],
  ['the end of start-up', 'b', (_, app) => app.finishStartup()],
])('REG-11 after %s, a first tab that arrives late leaves %s showing', async (_, expected, interlude) => {
  const app = createApp({ starting: true });
  const region = app.mount('tabs');
  app.start('c').regions.add('Main', page('c', { order: 3, keepAlive: false }));
  app.start('b').regions.add('Main', page('b', { order: 2 }));
  await interlude(region, app);
  app.start('a').regions.add('Main', page('a', { order: 1 }));
  expect([region.activeIds(), region.ids()]).toEqual([[expected], ['a', 'b', 'c']]);
});

it('REG-12 keeps every view of an all-active region active', () => {
  const { region } = setUp('all', page('a'), page('b'));
  expect(() => region.deactivate('a')).toThrow(withCode('VIEW_ALWAYS_ACTIVE'));
  expect(region.activeIds()).toEqual(['a', 'b']);
});

it('REG-14 orders by hint, catalog and addition, whatever the order of download', () => {
  const hints = [-1, 2, 10, 'a', 'b', undefined];
  const module = fc.record({
    arrives: fc.nat(),
    orders: fc.array(fc.constantFrom(...hints), { maxLength: 4 }),
  });
  fc.assert(
    fc.property(fc.array(module, { maxLength: 5 }), (catalog) => {
      const { region, start } = setUp('all');
      const modules = catalog.map(({ arrives, orders }, rank) => ({
        arrives,
        rank,
        views: orders.map((order, index) => page(`${rank}.${index}`, { order })),
      }));
      for (const { rank, views } of modules.toSorted((a, b) => a.arrives - b.arrives)) {
        const { regions } = start(`module${rank}`, rank);
        for (const view of views) regions.add('Main', view);
      }
      const all = modules.flatMap(({ views }) => views);
      const expected = hints.flatMap((hint) => all.filter(({ order }) => order === hint));
      expect(region.ids()).toEqual(expected.map(({ id }) => id));
    }),
  );
});

it('REG-15 reorders at once for a comparator, and again when it goes', () => {
  const { region } = setUp('all', page('a'), page('b'));
  const seen = [];
  region.subscribe(() => seen.push(region.ids().join('')));
  region.sortBy((a, b) => b.id.localeCompare(a.id))();
  expect(seen).toEqual(['ba', 'ab']);
});

it('REG-15 reports a comparator that throws, and keeps the usual order', () => {
  const { region, start, reports } = setUp('all', page('a'), page('b'));
  start('sorter')
    .regions.get('Main')
    .sortBy(() => fail());
  expect(region.ids()).toEqual(['a', 'b']);
  expect(reports[0]).toMatchObject({ module: 'sorter', message: 'broken' });
});

it('REG-16 creates a view when its region mounts, or at once', () => {
  const { shell, mount } = createApp();
  const create = jest.fn(() => page('any'));
  shell.regions.add('Main', { id: 'early', create });
  expect(create).toHaveBeenCalledTimes(0);
  mount();
  expect(create).toHaveBeenCalledTimes(1);
  shell.regions.add('Main', { id: 'late', create });
  expect(create).toHaveBeenCalledTimes(2);
});

it.each([
  ['fixed', { keepAlive: false }, ['b']],
  ['computed', { keepAlive: () => false }, ['b']],
  ["the model's", { model: { keepAlive: false } }, ['b']],
  ['computed as true', { keepAlive: () => true }, ['a', 'b']],
])('REG-20 follows a keepAlive that is %s', (_, hooks, left) => {
  let signal;
  const create = (context) => {
    signal = context.signal;
    return page('a', hooks);
  };
  const { region } = setUp('single', { id: 'a', create }, page('b'));
  expect(signal.aborted).toBe(false);
  region.activate('b');
  expect([region.ids(), signal.aborted]).toEqual([left, !left.includes('a')]);
});

it('REG-21 tells view and model of each change of activity', () => {
  const [view, model] = [jest.fn(), jest.fn()];
  const { region } = setUp(
    'single',
    page('a', { onActiveChange: view, model: { onActiveChange: model } }),
    page('b'),
  );
  for (const id of 'aba') region.activate(id);
  region.remove('a');
  for (const hook of [view, model]) expect(hook.mock.calls.flat()).toEqual([true, false, true, false]);
});

it('REG-22 REG-24 gives the context to every view, until it is removed', () => {
  const [a, b] = [jest.fn(), jest.fn()];
  const { region } = setUp(
    'single',
    page('a', { onContextChange: a }),
    page('b', { model: { onContextChange: b } }),
  );
  const views = region.views();
  region.setContext(1);
  expect(views.map((view) => view.regionContext)).toEqual([1, 1]);
  region.remove('a');
  region.setContext(2);
  expect(views.map((view) => view.regionContext)).toEqual([undefined, 2]);
  expect([a.mock.calls.flat(), b.mock.calls.flat()]).toEqual([[1], [1, 2]]);
});

it('selects the next tab, or else the last, when the selected one goes', () => {
  const { region, add } = setUp('tabs', page('a'), page('b'));
  const end = add(page('c'));
  region.activate('b');
  region.remove('b');
  expect(region.activeIds()).toEqual(['c']);
  end();
  expect(region.activeIds()).toEqual(['a']);
});

it.each([
  ['add', true],
  ['add', false],
  ['register', true],
  ['register', false],
])("gives a new release the active view's place (%s, mounted: %s)", async (verb, mounted) => {
  const { region, start, stage, mount } = setUp('tabs', page('a'));
  const [running, next] = [start('module'), stage('module')];
  const onNavigatedTo = jest.fn();
  running.regions[verb]('Main', page('b'));
  next.regions[verb]('Main', page('b', { onNavigatedTo }));
  await region.navigation.navigate('b?n=1');
  if (!mounted) region.unmount();
  next.commit(running);
  if (!mounted) mount('tabs');
  expect([region.ids(), region.activeIds()]).toEqual([['a', 'b'], ['b']]);
  expect(onNavigatedTo.mock.calls.map(([{ parameters }]) => String(parameters))).toEqual(['n=1']);
});
