// The least that starts a monolith from storage: it gives the stored page, and stores the server's for the next visit.
import { worker } from '../../../packages/host/src/offline/worker/scope.ts';

const store = async () => (await caches.open('page')).add('./');

worker.addEventListener('install', (event) => event.waitUntil(store()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('fetch', (event) => {
  if (event.request.mode !== 'navigate') return;
  event.respondWith(caches.match('./').then((page) => page ?? fetch(event.request)));
  event.waitUntil(store());
});
