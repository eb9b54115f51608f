import { bootstrap } from '@mullion/host';
import { defineEvent } from '@mullion/infrastructure';
import mitt from 'mitt';

const publishes = 200_000;
const pinged = defineEvent<{ amount: number }>('bench/pinged');
const payload = { amount: 1 };
const emitter = mitt<Record<string, typeof payload>>();
let heard = 0;

// Ten different functions, as in a real page: one function ten times would be inlined into either loop.
const subscribers: ((ping: typeof payload) => void)[] = [
  (ping) => void (heard += ping.amount),
  (ping) => void (heard += ping.amount * 2),
  (ping) => void (heard += ping.amount * 3),
  (ping) => void (heard += ping.amount * 4),
  (ping) => void (heard += ping.amount * 5),
  (ping) => void (heard += ping.amount * 6),
  (ping) => void (heard += ping.amount * 7),
  (ping) => void (heard += ping.amount * 8),
  (ping) => void (heard += ping.amount * 9),
  (ping) => void (heard += ping.amount * 10),
];

for (const subscriber of subscribers) emitter.on(pinged.id, subscriber);
const { context, started } = bootstrap({
  shell: () => null,
  modules: subscribers.map((subscriber, index) => ({
    name: `subscriber-${index}`,
    module: { activate: ({ events }) => void events.subscribe(pinged, subscriber) },
  })),
});

const loops = {
  mullion() {
    for (let count = 0; count < publishes; count++) context.events.publish(pinged, payload);
  },
  mitt() {
    for (let count = 0; count < publishes; count++) emitter.emit(pinged.id, payload);
  },
};

/** Nanoseconds for one publish. */
async function timePublish(name: keyof typeof loops) {
  await started;
  heard = 0;
  const start = performance.now();
  loops[name]();
  const elapsed = performance.now() - start;
  if (heard !== publishes * 55) throw new Error(`Some subscribers of ${name} were not called.`);
  return (elapsed * 1e6) / publishes;
}

Object.assign(window, { timePublish });
