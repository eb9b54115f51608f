import { createApp, defer, fail, nextTask, page, withCode } from '../fixtures/create-app.tsx';

function setUp(...views) {
  const app = createApp();
  const region = app.mount();
  for (const view of views) app.shell.regions.register('Main', view);
  const events = [];
  region.navigation.subscribe(({ type, request }) => events.push(`${type} ${request.target}`));
  return { ...app, ...region.navigation, region, events };
}

afterEach(() => jest.useRealTimers());

it('NAV-1 activates the target and succeeds', async () => {
  const { shell, region } = setUp(page('a'), page('b'));
  expect(region.ids()).toEqual([]);
  expect(await shell.regions.navigate('Main', 'b')).toEqual({ success: true });
  expect(region.activeIds()).toEqual(['b']);
});

it('NAV-2 takes parameters from a query in the target', async () => {
  const { navigate, region } = setUp(page('a'));
  await navigate('a?q=why?', { n: 1 });
  expect(region.find('a').parameters.entries()).toEqual([
    ['q', 'why?'],
    ['n', 1],
  ]);
});

it('NAV-3 reuses an instance by default', async () => {
  const create = jest.fn(() => page('a'));
  const { navigate, region } = setUp({ id: 'a', create }, page('b'));
  for (const target of ['a?n=1', 'b', 'a?n=2']) await navigate(target);
  expect([create.mock.calls.length, region.ids()]).toEqual([1, ['a', 'b']]);
});

it('NAV-3 NAV-4 takes the first instance that accepts, or else adds one', async () => {
  const create = ({ view }) =>
    page('a', {
      accepts: ({ parameters }) => ['any', view.parameters.get('n')].includes(parameters.get('n')),
    });
  const { navigate, region } = setUp({ id: 'a', create });
  const states = [];
  for (const n of [1, 2, 1, 2, 'any']) {
    await navigate('a', { n });
    states.push(
      region
        .views()
        .map(({ isActive }) => Number(isActive))
        .join(''),
    );
  }
  expect(states).toEqual(['1', '01', '10', '01', '10']);
  expect(new Set(region.views().map(({ key }) => key)).size).toBe(2);
});

it('NAV-3 takes the first of several that accept, not the active one, the last or another view', async () => {
  const create = ({ view }) =>
    page('a', { accepts: ({ parameters }) => parameters.getAll('for').includes(view.parameters.get('n')) });
  const { navigate, region } = setUp(page('other'), { id: 'a', create });
  for (const target of ['other', 'a?n=1', 'a?n=2', 'a?n=3', 'a?n=4']) await navigate(target);
  const instances = region.views();

  await navigate('a?for=4&for=3&for=2');
  expect(region.activeViews().map((view) => instances.indexOf(view))).toEqual([2]);
  expect(region.ids()).toEqual(['other', 'a', 'a', 'a', 'a']);
});

it('NAV-5 NAV-6 asks the guards one at a time, and waits, before anything changes', async () => {
  const { shell, mount } = createApp();
  const region = mount('all');
  const answer = defer<boolean>();
  const calls = [];
  const onNavigatedFrom = () => calls.push('left');
  shell.regions.add(
    'Main',
    page('a', {
      onNavigatedFrom,
      canLeave: () => {
        calls.push('a');
        return answer.promise;
      },
    }),
  );
  shell.regions.add(
    'Main',
    page('b', {
      canLeave: () => {
        calls.push('b');
        return true;
      },
    }),
  );
  shell.regions.register('Main', {
    id: 'c',
    create: () => {
      calls.push('created');
      return page('c');
    },
  });
  const result = region.navigation.navigate('c');
  await nextTask();
  expect(calls).toEqual(['a']);
  answer.resolve(true);
  expect(await result).toEqual({ success: true });
  expect(calls).toEqual(['a', 'b', 'created', 'left']);
  expect(region.activeIds()).toEqual(['a', 'b', 'c']);
});

it.each([() => false, async () => false])('NAV-7 changes nothing on a refusal (%#)', async (canLeave) => {
  const { navigate, region } = setUp(page('a', { canLeave }), page('b'));
  await navigate('a');
  expect(await navigate('b')).toStrictEqual({ success: false });
  expect([region.ids(), region.activeIds()]).toEqual([['a'], ['a']]);
});

it('NAV-8 fails a waiting request when a newer one comes', async () => {
  const answer = defer<boolean>();
  const canLeave = ({ target }) => target === 'c' || answer.promise;
  const { navigate, region } = setUp(page('a', { canLeave }), page('b'), page('c'));
  await navigate('a');
  const results = Promise.all([navigate('b'), navigate('c')]);
  answer.resolve(true);
  expect(await results).toEqual([{ success: false }, { success: true }]);
  expect(region.activeIds()).toEqual(['c']);
});

it('NAV-9 NAV-11 runs guard, departure, navigating, activation, arrival, navigated', async () => {
  const note = (text) => () => events.push(text) > 0;
  const { navigate, events } = setUp(
    page('a', { canLeave: note('guard'), onNavigatedFrom: note('departure') }),
    page('b', { onActiveChange: note('active'), onNavigatedTo: () => nextTask().then(note('arrival')) }),
  );
  await navigate('a');
  events.length = 0;
  await navigate('b');
  expect(events).toEqual(['guard', 'departure', 'navigating b', 'active', 'arrival', 'navigated b']);
});

it('NAV-10 gives the request to the hooks of view and model', async () => {
  const hook = jest.fn(() => true);
  const hooks = { accepts: hook, canLeave: hook, onNavigatedFrom: hook, onNavigatedTo: hook };
  const { navigate, region } = setUp(page('a', { ...hooks, model: { ...hooks } }), page('b'));
  await navigate('a');
  hook.mockClear();
  await navigate('a?n=1');
  const requests = hook.mock.calls.flat();
  expect(requests.map(({ target, parameters }) => `${target}?${parameters}`)).toEqual(Array(8).fill('a?n=1'));
  await requests[0].navigation.navigate('b');
  expect(region.activeIds()).toEqual(['b']);
});

it.each([
  ['creation', {}, { create: () => fail() }],
  ['a guard', { canLeave: () => fail() }, {}],
  ['an async guard', { canLeave: async () => fail() }, {}],
  ['a departure', { onNavigatedFrom: async () => fail() }, {}],
  ['an arrival', {}, { onNavigatedTo: () => fail() }],
  ['an async arrival', {}, { onNavigatedTo: async () => fail() }],
])('NAV-12 NAV-13 JRN-3 returns and announces an error in %s', async (_, from, to) => {
  const { navigate, subscribe, journal } = setUp(page('a', from), page('b', to));
  await navigate('a');
  const listener = jest.fn();
  subscribe(listener);
  const { success, error } = await navigate('b');
  expect([success, error.message]).toEqual([false, expect.stringContaining('broken')]);
  expect(listener).toHaveBeenLastCalledWith(expect.objectContaining({ type: 'failed', error }));
  expect([journal.current().target, journal.canGoBack()]).toEqual(['a', false]);
});

it('NAV-12 disposes a target that was created but never shown', async () => {
  const disposed = jest.fn();
  const create = (context) => {
    context.onDispose(disposed);
    return page('b');
  };
  const { navigate, region } = setUp(page('a', { onNavigatedFrom: () => fail() }), { id: 'b', create });
  await navigate('a');
  await navigate('b');
  expect([region.ids(), disposed.mock.calls.length]).toEqual([['a'], 1]);
});

it('NAV-13 announces a refusal without an error', async () => {
  const { navigate, subscribe } = setUp(page('a', { canLeave: () => false }));
  await navigate('a');
  const listener = jest.fn();
  subscribe(listener);
  await navigate('a');
  expect(listener.mock.calls).toEqual([[{ type: 'failed', request: expect.anything() }]]);
});

it('NAV-14 names an unknown view and the known ones', async () => {
  const { success, error } = await setUp(page('a'), page('b')).navigate('z?n=1');
  expect([success, error]).toEqual([false, withCode('VIEW_NOT_FOUND')]);
  expect(error.message).toMatch(/'z'.*'a', 'b'/);
});

it('NAV-14 waits for a view during start-up, and no longer', async () => {
  const { shell, mount, finishStartup } = createApp({ starting: true });
  const { navigate } = mount().navigation;
  const early = navigate('a');
  shell.regions.register('Main', page('a'));
  expect(await early).toEqual({ success: true });
  const unknown = navigate('z');
  finishStartup();
  expect((await unknown).error).toEqual(withCode('VIEW_NOT_FOUND'));
});

it('NAV-15 waits for the region to mount', async () => {
  jest.useFakeTimers();
  const { shell, mount } = createApp();
  shell.regions.register('Main', page('a'));
  const result = shell.regions.navigate('Main', 'a');
  jest.advanceTimersByTime(4999);
  const region = mount();
  expect([await result, region.activeIds()]).toEqual([{ success: true }, ['a']]);
});

it('NAV-16 names a region that never mounts, and the known ones', async () => {
  jest.useFakeTimers();
  const result = setUp().shell.regions.navigate('Mian', 'a');
  jest.advanceTimersByTime(5000);
  const { success, error } = await result;
  expect([success, error]).toEqual([false, withCode('REGION_NOT_FOUND')]);
  expect(error.message).toMatch(/'Mian'.*'Main'/);
});

it('F-16 ends at the last choice when an earlier arrival is slow', async () => {
  const loading = defer();
  const { navigate, journal, events } = setUp(page('a', { onNavigatedTo: () => loading.promise }), page('b'));
  const slow = navigate('a');
  await navigate('b');
  loading.resolve();
  expect(await slow).toEqual({ success: false });
  expect(events.filter((event) => event.startsWith('navigated'))).toEqual(['navigated b']);
  expect(journal.current().target).toBe('b');
});

it('JRN-2 records a slow arrival that a newer request failed to displace', async () => {
  const { navigate, journal } = setUp(page('a', { onNavigatedTo: nextTask }));
  await Promise.all([navigate('a'), navigate('unknown')]);
  expect(journal.current().target).toBe('a');
});

it('lets a navigating listener redirect', async () => {
  const { navigate, subscribe, region } = setUp(page('a'), page('login'));
  subscribe(({ type, request }) => type === 'navigating' && request.target === 'a' && navigate('login'));
  expect([await navigate('a'), region.ids()]).toEqual([{ success: false }, ['login']]);
});

it('arrives at the new release of a target that was replaced on the way', async () => {
  const { navigate, region, start, stage } = setUp(page('a', { onNavigatedFrom: nextTask }));
  const [running, next] = [start('module'), stage('module')];
  running.regions.register('Main', page('b'));
  next.regions.register('Main', page('b', { title: 'New' }));
  await navigate('a');
  const result = navigate('b');
  next.commit(running);
  expect(await result).toEqual({ success: true });
  expect(region.activeViews().map(({ title }) => title)).toEqual(['New']);
});
