// The service worker of a shell with `"offline": true`. It never touches the manifest, which the host keeps itself.
import type { Order, Receipt } from '../protocol.ts';
import { answerFile } from './answer-file.ts';
import { answerNavigation } from './answer-navigation.ts';
import { carryOut } from './carry-out.ts';
import { site, worker } from './scope.ts';
import { change } from './store.ts';

// It belongs to no one shell, so it need not wait for the pages of the worker before to close.
worker.addEventListener('install', (event) => event.waitUntil(worker.skipWaiting()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  if (event.request.method !== 'GET') return;
  if (event.request.mode === 'navigate') answerNavigation(event);
  else answerFile(event);
});

worker.addEventListener('message', (event) => {
  const order = event.data as Order | undefined;
  const [port] = event.ports;
  if (order?.formatVersion !== 1 || !order.marker || !port) return;
  const fail = ({ message }: Error): Receipt => ({
    isStored: false,
    missing: [{ folder: site, reason: message }],
  });
  event.waitUntil(
    change((index) => carryOut(index, order))
      .catch(fail)
      .then((receipt) => port.postMessage(receipt)),
  );
});
