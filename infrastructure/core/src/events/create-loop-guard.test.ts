import { createApp, nextTask } from '../fixtures/create-app.tsx';
import { defineEvent } from './define-event.ts';

const ping = defineEvent('test/ping');
const pong = defineEvent('test/pong');

const shapes = ['sync', 'microtask'].flatMap((delivery) =>
  [false, true].flatMap((awaits) =>
    [1, 3].flatMap((answers) => ['a', 'b'].map((second) => ({ delivery, awaits, answers, second }))),
  ),
);

it.each(shapes)(
  'F-15 stops a loop and names its events: %j',
  async ({ delivery, awaits, answers, second }) => {
    const { start, reports } = createApp();
    const a = start('a');
    // A guard that fails must fail the test, not hang it.
    let fuel = 100_000;
    for (const [{ events }, heard, reply] of [
      [a, ping, pong],
      [second === 'a' ? a : start('b'), pong, ping],
    ]) {
      const answer = () => {
        for (let n = 0; n < answers; n++) if (fuel-- > 0) events.publish(reply);
      };
      events.subscribe(heard, awaits ? () => Promise.resolve().then(answer) : answer, { delivery });
    }
    a.events.publish(ping);
    await nextTask();

    expect(fuel).toBeGreaterThan(0);
    expect(reports).toMatchObject([{ code: 'EVENT_LOOP' }]);
    expect(reports[0].message).toMatch(/'test\/ping', 'test\/pong'.*(depth of 32|10000 repeats)/);
  },
);

it('F-15 stops at a depth of 32, and delivers the next publish as usual', () => {
  const { events } = createApp().shell;
  const subscriber = jest.fn(() => events.publish(ping));
  events.subscribe(ping, subscriber);
  events.publish(ping);
  expect(subscriber).toHaveBeenCalledTimes(32);
  events.publish(ping);
  expect(subscriber).toHaveBeenCalledTimes(64);
});

it.each(['at once', 'from a subscriber', 'from an async subscriber'])(
  'F-15 lets a burst of ordinary publishes through, made %s',
  async (how) => {
    const { shell, reports } = createApp();
    const { events } = shell;
    let heard = 0;
    const burst = () => {
      for (let n = 0; n < 12_000; n++) events.publish(pong);
    };
    events.subscribe(pong, async () => heard++);
    events.subscribe(ping, how === 'from a subscriber' ? burst : () => Promise.resolve().then(burst));
    if (how === 'at once') burst();
    else events.publish(ping);
    await nextTask();
    expect([heard, reports]).toEqual([12_000, []]);
  },
);

it('F-15 lets a module publish between awaits while its own subscriber is busy', async () => {
  const { shell, reports } = createApp();
  const subscriber = jest.fn(() => new Promise(() => {}));
  shell.events.subscribe(ping, subscriber);
  for (let n = 0; n < 500; n++) await shell.events.publish(ping);
  expect([subscriber.mock.calls.length, reports]).toEqual([500, []]);
});
