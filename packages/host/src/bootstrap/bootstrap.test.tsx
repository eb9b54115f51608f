import { defineEvent, defineModule, defineService } from '@mullion/infrastructure';
import { Region } from '@mullion/infrastructure/react';
import { screen, waitFor, within } from '@testing-library/dom';
import { bootstrap, shellService } from '../index.ts';

const hosts = [];
afterEach(() => {
  for (const host of hosts.splice(0)) host.dispose();
  document.body.replaceChildren();
});

function start(modules, options = {}) {
  const errors = [];
  const element = document.body.appendChild(document.createElement('div'));
  const logger = { log: (report) => report.level === 'error' && errors.push(report) };
  const host = bootstrap({
    element,
    logger,
    shell: () => <Region name="Main" kind="list" />,
    modules,
    ...options,
  });
  hosts.push(host);
  return { host, errors, element, modules: host.context.modules };
}

/** Entries whose activations are written to `log`. */
function recorder() {
  const log = [];
  const entry = (name, fields = {}) => ({ name, module: { activate: () => void log.push(name) }, ...fields });
  return { log, entry };
}

const showing = (text) => ({
  activate: ({ regions }) => regions.add('Main', { id: text, view: () => <p>{text}</p> }),
});

describe('the catalog', () => {
  it('MOD-1 an entry has a name, a source, dependencies and a mode, which is start-up by default', async () => {
    const { entry } = recorder();
    const { host, modules } = start([
      entry('a'),
      { name: 'b', entry: 'b.js', dependsOn: ['a'], load: 'on-demand' },
    ]);
    await host.started;
    expect(modules.list()).toMatchObject([
      { name: 'a', load: 'startup', dependsOn: [], state: 'ready' },
      { name: 'b', load: 'on-demand', dependsOn: ['a'], state: 'unloaded' },
    ]);
  });

  it('MOD-2 is checked whole before any module runs', async () => {
    let seen;
    const first = { name: 'first', module: { activate: () => void (seen = errors.map(({ code }) => code)) } };
    const { host, errors } = start([first, { name: 'last', entry: 'last.js', dependsOn: ['gone'] }]);
    await host.started;
    expect(seen).toEqual(['DEPENDENCY_MISSING']);
  });

  it('MOD-3 checks an entry that is added later in the same way', async () => {
    const { log, entry } = recorder();
    const content = { modules: [entry('listed')] };
    const { host, modules } = start([entry('a')], { catalog: { read: () => content } });
    await host.started;
    await expect(host.add(entry('b', { load: 'soon' }))).rejects.toThrow(/'load' is "soon"/);
    await expect(host.add(entry('listed'))).rejects.toMatchObject({ code: 'MODULE_REPEATED' });
    await host.add(entry('c', { dependsOn: ['gone'] }));
    await host.add(entry('d', { dependsOn: ['a'] }));
    expect(modules.get('c').error.message).toContain('c → gone');
    expect(log).toEqual(['a', 'listed', 'd']);
  });

  it('MOD-4 refuses an empty or repeated name', async () => {
    const { log, entry } = recorder();
    const { host, errors } = start([entry(''), entry('a'), entry('a')]);
    await host.started;
    expect(errors.map(({ code }) => code)).toEqual(['ENTRY_INVALID', 'MODULE_REPEATED']);
    expect(log).toEqual(['a']);
  });

  it('MOD-10 refuses a cycle and its dependents alone, printing the path', async () => {
    const { log, entry } = recorder();
    const cycle = [entry('a', { dependsOn: ['b'] }), entry('b', { dependsOn: ['a'] })];
    const { host, modules } = start([
      ...cycle,
      entry('c', { dependsOn: ['a'] }),
      entry('free'),
      entry('d', { dependsOn: ['free'] }),
    ]);
    await host.started;
    expect(log).toEqual(['free', 'd']);
    expect(
      modules.list().map(({ state, error }) => [state, error?.message.match(/cycle: (.*)\./)[1]]),
    ).toEqual([
      ['failed', 'a → b → a'],
      ['failed', 'b → a → b'],
      ['failed', 'c → a → b → a'],
      ['ready', undefined],
      ['ready', undefined],
    ]);
  });

  it('MOD-11 refuses a module that lacks a dependency, and its dependents alone, printing the path', async () => {
    const { log, entry } = recorder();
    const off = entry('off', { enabled: false });
    const { host, modules } = start([
      entry('a', { dependsOn: ['b'] }),
      entry('b', { dependsOn: ['off'] }),
      off,
      entry('free'),
    ]);
    await host.started;
    expect(log).toEqual(['free']);
    expect(modules.get('a').error.message).toMatch(/'off' is missing.*a → b → off/);
    expect(await screen.findAllByRole('alert')).toHaveLength(2);
  });

  it('combines catalogs, and runs the others while one fails', async () => {
    const { log, entry } = recorder();
    let read = () => Promise.reject(new Error('No list.'));
    const { host } = start([entry('a')], {
      catalog: [{ read: () => read() }, { read: () => ({ modules: [entry('b')] }) }],
    });
    await host.started;
    expect(log).toEqual(['a', 'b']);

    read = async () => ({ modules: [entry('c')] });
    within(await screen.findByRole('alert'))
      .getByRole('button', { name: 'Retry' })
      .click();
    await waitFor(() => expect(log).toContain('c'));
    expect(screen.queryByRole('alert')).toBeNull();
  });
});

describe('loading', () => {
  it('MOD-5 MOD-14 starts every start-up module, and needs no fetch for a bundled one', async () => {
    const { host } = start([
      { name: 'a', module: showing('A') },
      { name: 'b', module: showing('B') },
    ]);
    await host.started;
    expect(await screen.findAllByText(/A|B/)).toHaveLength(2);
    expect(document.querySelector('script')).toBeNull();
  });

  it('MOD-6 MOD-7 leaves an on-demand module until it is needed, and then loads all that it depends on', async () => {
    const { log, entry } = recorder();
    const later = (name, ...dependsOn) => entry(name, { load: 'on-demand', dependsOn });
    const { host, modules } = start([later('a', 'b'), later('b', 'c'), later('c'), later('d')]);
    await host.started;
    expect(log).toEqual([]);
    await modules.load('a');
    expect(log).toEqual(['c', 'b', 'a']);
  });

  it('MOD-8 activates a module after its dependencies, however slow they are', async () => {
    const { log, entry } = recorder();
    let finish;
    const slow = {
      name: 'slow',
      module: { activate: () => new Promise((resolve) => (finish = resolve)).then(() => log.push('slow')) },
    };
    const { host } = start([entry('a', { dependsOn: ['slow'] }), entry('free'), slow]);
    await waitFor(() => expect(log).toEqual(['free']));
    finish();
    await host.started;
    expect(log).toEqual(['free', 'slow', 'a']);
  });

  it('MOD-9 lets a start-up module pull in an on-demand one', async () => {
    const { log, entry } = recorder();
    await start([entry('a', { dependsOn: ['b'] }), entry('b', { load: 'on-demand' })]).host.started;
    expect(log).toEqual(['b', 'a']);
  });

  it('loads an idle module after the first render', async () => {
    const { host, modules } = start([{ name: 'idle', load: 'idle', module: showing('Idle') }]);
    await host.started;
    expect(modules.get('idle').state).toBe('unloaded');
    await screen.findByText('Idle');
  });

  it('MOD-12 runs register first, so activate can use its services', async () => {
    const answer = defineService('test/answer');
    let got;
    const module = {
      activate: ({ services }) => void (got = services.get(answer)),
      register: ({ services }) => services.provide(answer, () => 42),
    };
    await start([{ name: 'a', module }]).host.started;
    expect(got).toBe(42);
  });

  it('MOD-13 activates once, however often it is asked', async () => {
    const { log, entry } = recorder();
    const { host, modules } = start([entry('a', { load: 'on-demand' })]);
    await host.started;
    await Promise.all([modules.load('a'), modules.load('a')]);
    await modules.load('a');
    expect(log).toEqual(['a']);
  });

  it('MOD-15 names a module that is not in the catalog', async () => {
    const { host, modules } = start([]);
    await host.started;
    await expect(modules.load('ghost')).rejects.toMatchObject({
      code: 'MODULE_NOT_FOUND',
      message: expect.stringContaining("'ghost'"),
    });
  });

  it.each(['register', 'activate'])(
    'MOD-16 names the module whose %s fails, and keeps the cause',
    async (phase) => {
      const cause = new RangeError('Too far.');
      const module = { [phase]: () => Promise.reject(cause) };
      const { host, modules, errors } = start([{ name: 'a', version: '1.2.0', load: 'on-demand', module }]);
      await host.started;
      await expect(modules.load('a')).rejects.toMatchObject({
        message: expect.stringMatching(/'a'.*Too far/),
        cause,
      });
      expect(errors).toMatchObject([{ module: 'a', version: '1.2.0', phase, cause }]);
    },
  );

  it('MOD-17 names a module whose source is unsupported, or is no module', async () => {
    const { host, modules } = start([
      { name: 'a', entry: 'ftp://127.0.0.1/a.js' },
      { name: 'b', module: {} },
    ]);
    await host.started;
    expect(modules.get('a').error).toMatchObject({
      code: 'SOURCE_REFUSED',
      message: expect.stringContaining("'a'"),
    });
    expect(modules.get('b').error).toMatchObject({
      code: 'NO_MODULE',
      message: expect.stringContaining("'b'"),
    });
  });

  it('MOD-18 MOD-20 can load a failed module again, and tells listeners how each load ended', async () => {
    const activate = jest.fn().mockRejectedValueOnce(new Error('Not yet.'));
    const { host, modules } = start([{ name: 'a', load: 'on-demand', module: { activate } }]);
    await host.started;
    const heard = [];
    modules.subscribe(({ state, error }) => state !== 'loading' && heard.push([state, error?.cause.message]));
    await expect(modules.load('a')).rejects.toThrow('Not yet.');
    await modules.load('a');
    expect(heard).toEqual([
      ['failed', 'Not yet.'],
      ['ready', undefined],
    ]);
  });

  it('MOD-19 gives the state of each module by its name, and nothing for another name', async () => {
    const { entry } = recorder();
    const broken = { name: 'broken', module: { activate: () => Promise.reject(new Error('No.')) } };
    const slow = { name: 'slow', load: 'on-demand', module: { register: () => new Promise(() => {}) } };
    const { host, modules } = start([entry('up'), entry('later', { load: 'on-demand' }), broken, slow]);
    await host.started;
    modules.load('slow').catch(() => {});
    const states = ['up', 'later', 'broken', 'slow', 'ghost'].map((name) => modules.get(name)?.state);
    expect(states).toEqual(['ready', 'unloaded', 'failed', 'loading', undefined]);
  });

  it('runs a module that has neither step', async () => {
    const { host, modules } = start([{ name: 'a', module: defineModule({}) }]);
    await host.started;
    expect(modules.get('a')).toMatchObject({ state: 'ready', error: undefined });
  });

  it('MOD-19 shows a module as ready only once activate has finished', async () => {
    let finish;
    const { host, modules } = start([
      { name: 'a', module: { activate: () => new Promise((resolve) => (finish = resolve)) } },
    ]);
    await waitFor(() => expect(finish).toBeDefined());
    expect(modules.get('a').state).toBe('loading');
    finish();
    await host.started;
    expect(modules.get('a').state).toBe('ready');
  });

  it("loads a service's provider when the service is asked for", async () => {
    const answer = defineService('test/answer');
    const got = [];
    const provider = { register: ({ services }) => services.provide(answer, () => 42) };
    const { host } = start([
      { name: 'sync', module: { activate: ({ services }) => got.push(services.get(answer)) } },
      { name: 'async', module: { activate: async ({ services }) => got.push(await services.load(answer)) } },
      { name: 'provider', load: 'on-demand', provides: [answer.id], module: provider },
    ]);
    await host.started;
    expect(got).toEqual([42, 42]);
  });

  it('unloads dependents with a module, and gives its state back on the next load', async () => {
    const { entry } = recorder();
    const counts = [];
    const activate = ({ state }) => {
      const store = state('count', { version: 1, initial: { count: 0 } });
      store.setState(({ count }) => ({ count: count + 1 }));
      counts.push(store.getState().count);
    };
    const { host, modules } = start([{ name: 'a', module: { activate } }, entry('b', { dependsOn: ['a'] })]);
    await host.started;
    await modules.unload('a');
    expect(modules.list().map(({ state }) => state)).toEqual(['unloaded', 'unloaded']);
    await modules.load('b');
    expect(counts).toEqual([1, 2]);
  });
});

describe('replacing a module', () => {
  const greeting = defineService('test/greeting');
  const provider = (text) => ({
    name: 'provider',
    module: { register: ({ services }) => services.provide(greeting, () => text) },
  });
  const consumer = {
    name: 'consumer',
    dependsOn: ['provider'],
    module: {
      activate(context) {
        const text = context.services.get(greeting);
        if (text === 'Rude') throw new Error('Not that.');
        showing(text).activate(context);
      },
    },
  };

  it('activates those that used its services again', async () => {
    const { host, element } = start([provider('Hello'), consumer]);
    await host.started;
    await host.add(provider('Good day'));
    expect(element.textContent).toBe('Good day');
  });

  it('keeps the old provider if a consumer fails with the new one', async () => {
    const { host, element, errors } = start([provider('Hello'), consumer]);
    await host.started;
    await host.add(provider('Rude'));
    expect([element.textContent, host.context.services.get(greeting)]).toEqual(['Hello', 'Hello']);
    expect(errors).toMatchObject([
      { module: 'provider', message: expect.stringMatching(/'consumer'.*Not that/) },
    ]);
  });

  it('does not return to a release that was rolled back, when the restored one crashes', async () => {
    const crashed = defineEvent('test/crashed');
    const Broken = () => {
      throw new Error('Broken.');
    };
    const activate = (context) => {
      showing('One').activate(context);
      context.events.subscribe(crashed, () => context.regions.add('Main', { id: 'late', view: Broken }));
    };
    const first = { name: 'a', version: '1', module: { activate } };
    const { host, modules } = start([first]);
    await host.started;
    await host.add({ name: 'a', version: '2', module: showing('Two') });
    await host.add(first);
    host.context.events.publish(crashed);
    await screen.findByRole('alert');
    expect(modules.get('a').version).toBe('1');
  });

  it('waits while the module is held', async () => {
    let release;
    const held = {
      activate: (context) => {
        release = context.hold();
        return showing('Old').activate(context);
      },
    };
    const { host, element } = start([{ name: 'a', module: held }]);
    await host.started;
    const activate = jest.fn(showing('New').activate);
    const replaced = host.add({ name: 'a', module: { activate } });
    await waitFor(() => expect(activate).toHaveBeenCalled());
    expect(element.textContent).toBe('Old');
    release();
    await replaced;
    expect(element.textContent).toBe('New');
  });

  it('offers a reload instead, if the module opts out', async () => {
    const { host } = start([{ name: 'a', module: { ...showing('Old'), liveUpgrade: false } }]);
    await host.started;
    await host.add({ name: 'a', module: showing('New') });
    await screen.findByRole('button', { name: 'Reload' });
    expect([screen.queryByText('Old') !== null, screen.queryByText('New')]).toEqual([true, null]);
  });
});

describe('the bootstrapper', () => {
  it('gets the shell from the container, and hands it the settings', async () => {
    const container = (services) =>
      services.provide(
        shellService,
        () =>
          ({ settings }) =>
            settings.name,
      );
    const catalog = { read: () => ({ modules: [], settings: { name: 'Mine' } }) };
    const { host, element } = start([], { shell: undefined, container, catalog });
    await host.started;
    expect(element.textContent).toBe('Mine');
  });

  it("uses the shell's region adapters and behaviours", async () => {
    const mounted = [];
    const component = ({ views, render }) => (
      <ol>
        {views.map((view) => (
          <li key={view.key}>{render(view)}</li>
        ))}
      </ol>
    );
    start([{ name: 'a', module: showing('A') }], {
      shell: () => <Region name="Main" kind="numbered" />,
      regionAdapters: { numbered: { activation: 'all', component } },
      regionBehaviours: [(region) => void mounted.push(region.name)],
    });
    expect((await screen.findByRole('listitem')).textContent).toBe('A');
    expect(mounted).toContain('Main');
  });

  it('shows a shell that fails as a failure, and hands its error to the root handler', async () => {
    const onError = jest.fn();
    const error = new Error('No layout.');
    start([], {
      onError,
      shell: () => {
        throw error;
      },
    });
    expect((await screen.findByRole('alert')).textContent).toContain('No layout.');
    expect(onError.mock.calls).toEqual([[error]]);
  });

  it('lets two hosts share a page and nothing else', async () => {
    const pinged = defineEvent('test/pinged');
    const heard = [];
    const listener = (name) => [
      {
        name,
        module: {
          activate: (context) => {
            context.events.subscribe(pinged, () => heard.push(name));
            return showing(name).activate(context);
          },
        },
      },
    ];
    const [left, right] = [start(listener('left')), start(listener('right'))];
    await Promise.all([left.host.started, right.host.started]);
    left.host.context.events.publish(pinged);
    left.host.dispose();
    expect(heard).toEqual(['left']);
    await waitFor(() => expect([left.element.innerHTML, right.element.textContent]).toEqual(['', 'right']));
  });
});
