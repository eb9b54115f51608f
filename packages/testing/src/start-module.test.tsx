import { defineEvent, defineService } from '@mullion/infrastructure';
import { screen } from '@testing-library/react';
import { useStore } from 'zustand';
import { startModule } from './index.ts';

const asked = defineEvent('test/asked');
const answered = defineEvent('test/answered');
const greeting = defineService('test/greeting');

const greeter = {
  register: ({ services }) => services.provide(greeting, () => 'Hello'),
  activate({ events, regions, services, settings, state }) {
    const store = state('last', { version: 1, initial: { text: 'Nobody yet' } });
    events.subscribe(asked, (name) => {
      store.setState({ text: `${services.get(greeting)}, ${name}${settings.mark ?? ''}` });
      events.publish(answered, store.getState().text);
    });
    regions.add('Anywhere', {
      id: 'greeter',
      title: 'Greeter',
      view: function Greeter() {
        return useStore(store).text;
      },
    });
  },
};

it("shows the module's views, delivers the test's events and records the module's", async () => {
  const host = await startModule(greeter, { settings: { mark: '!' } });
  host.publish(asked, 'Ada');
  expect(screen.getByRole('tabpanel', { name: 'Greeter' }).textContent).toBe('Hello, Ada!');
  expect([host.published(answered), host.published(asked)]).toEqual([['Hello, Ada!'], []]);
});

it("lets a test replace a service, even the module's own", async () => {
  const host = await startModule(greeter, { services: (services) => services.provide(greeting, () => 'Hi') });
  host.publish(asked, 'Ada');
  expect(host.published(answered)).toEqual(['Hi, Ada']);
});

it('upgrades the module with its state', async () => {
  const host = await startModule(greeter);
  host.publish(asked, 'Ada');
  const before = screen.getByText('Hello, Ada');
  await host.upgrade();
  expect(screen.getByText('Hello, Ada')).not.toBe(before);
});

it('rejects with the cause when the module fails to start, and leaves nothing', async () => {
  await expect(startModule({ activate: () => Promise.reject(new Error('No luck.')) })).rejects.toThrow(
    'No luck.',
  );
  expect(document.body.innerHTML).toBe('');
});

it.each([
  ['a timer from setInterval', () => setInterval(() => {}, 1000)],
  ['a timer from setTimeout', () => setTimeout(() => {}, 60_000)],
  ["a 'resize' listener", () => window.addEventListener('resize', () => {})],
  ["a 'keydown' listener", () => document.addEventListener('keydown', () => {})],
  ['the element <aside>', () => document.body.append(document.createElement('aside'))],
])('fails a module that leaves %s', async (what, activate) => {
  const host = await startModule({ activate });
  await expect(host.unload()).rejects.toThrow(what);
});

it.each([
  ['timers', 'a timer'],
  ['listeners', 'listener'],
  ['elements', 'the element'],
])('STK-11 switches off the check of %s, and no other', async (check, words) => {
  const ending = new AbortController();
  const activate = () => {
    const timer = setInterval(() => {}, 1000);
    const aside = document.body.appendChild(document.createElement('aside'));
    addEventListener('resize', () => {}, { signal: ending.signal });
    ending.signal.onabort = () => {
      clearInterval(timer);
      aside.remove();
    };
  };
  const host = await startModule({ activate }, { leaks: { [check]: false } });
  const { message } = await host.unload().catch((error) => error);
  ending.abort();
  expect(message.match(/It left/g)).toHaveLength(2);
  expect(message).not.toContain(words);
});

it('passes a module that ends what it starts', async () => {
  const host = await startModule({
    async activate({ effect, signal }) {
      await new Promise((resolve) => setTimeout(resolve));
      addEventListener('resize', () => {}, { signal });
      effect(() => {
        const timer = setInterval(() => {}, 1000);
        return () => clearInterval(timer);
      });
    },
  });
  await expect(host.unload()).resolves.toBeUndefined();
});

it('fails on a reported error, unless the test takes it', async () => {
  const host = await startModule({
    activate: ({ events }) => events.subscribe(asked, (name) => JSON.parse(name)),
  });
  host.publish(asked, 'first');
  expect(host.takeErrors()).toMatchObject([{ module: 'module', phase: 'event' }]);
  host.publish(asked, 'second');
  await expect(host.unload()).rejects.toThrow(/reported \(event\).*second/);
});
