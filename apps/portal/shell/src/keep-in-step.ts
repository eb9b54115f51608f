import type { Host } from '@mullion/host';
import { orderChanged, sessionEnded, type OrderChanged } from '@mullion/portal';
import { queryClient } from './query-client.ts';

// A channel delivers to the user's other windows, and never to the one that posts.
const orders = new BroadcastChannel(orderChanged.id);
const sessions = new BroadcastChannel('portal/session-changed');

/** Tells the other windows that someone has signed in or out. */
export const announceSession = () => sessions.postMessage(null);

/** Keeps the modules' cached data, and the user's other windows, in step with what happens in this one. */
export function keepInStep({ context: { events }, refresh }: Host): void {
  events.subscribe(orderChanged, (change) => {
    // All of it, so the shell need not know any team's keys. Only what is on show is fetched at once.
    void queryClient.invalidateQueries();
    if (!change.isFromOtherWindow) orders.postMessage(change);
  });
  orders.addEventListener('message', ({ data }: MessageEvent<OrderChanged>) =>
    events.publish(orderChanged, { ...data, isFromOtherWindow: true }),
  );

  // The manifest says who is signed in.
  sessions.addEventListener('message', refresh);
  addEventListener(sessionEnded, refresh);
}
