// The second script of a shell's page, and the one that holds React. It runs React while the rest of the shell is on
// its way, but lets the manifest go first: each millisecond before the modules are asked for delays the start.
import type { EarlyDocument } from '../catalogs/fetch-manifest.ts';

/** On one connection, the manifest's bytes come right behind the page's. */
const patience = 30;

function warmUp() {
  // Otherwise the shell has run already, or is at hand.
  if (document.readyState === 'loading' && !('mullionStored' in document))
    void import(/* webpackMode: "eager" */ './render-sample.tsx');
}

const timer = setTimeout(warmUp, patience);
const stopWaiting = () => {
  clearTimeout(timer);
  setTimeout(warmUp);
};
(document as EarlyDocument).mullionManifest?.response.then(stopWaiting, stopWaiting);
