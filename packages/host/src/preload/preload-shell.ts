/** A server that has both requests at once may send both answers in one TLS record, which is read whole or not at all. */
const headStart = 40;
const retryDelays = [200, 1000];

/**
 * Asks for the second part of the shell, which the page's last element runs. A connection sends in the order of the
 * requests, so this follows the manifest, and fills the round trip that the modules then take.
 */
export function preloadShell(): void {
  const { src: path, integrity = '' } = document.currentScript?.dataset ?? {};
  if (!path) return;
  const src = new URL(path, document.baseURI).href;
  const add = (tag: string, fields: object) =>
    document.head.append(
      Object.assign(document.createElement(tag), { crossOrigin: 'anonymous', integrity, ...fields }),
    );
  // A stored page asks at once.
  const isAsked = () =>
    'mullionStored' in document || [...document.scripts].some((script) => script.src === src);
  setTimeout(() => isAsked() || add('link', { rel: 'preload', as: 'script', href: src }), headStart);

  let failures = 0;
  function onError({ target }: Event) {
    if ((target as HTMLScriptElement).src !== src) return;
    const delay = retryDelays[failures++];
    if (!delay) return giveUp();
    const run = () => add('script', { src });
    // The request replaces a bad copy in the browser's cache.
    const refetch = () => fetch(src, { cache: 'reload' }).then((response) => response.blob());
    setTimeout(() => refetch().then(run, run), delay);
  }
  addEventListener('error', onError, true);
}

function giveUp() {
  // The shell's styles may be in the file that did not come.
  const style = 'font:1rem/2 system-ui;margin:3rem 1rem;text-align:center';
  const notice = Object.assign(document.createElement('p'), { role: 'alert', style });
  const onclick = () => location.reload();
  const button = Object.assign(document.createElement('button'), { textContent: 'Reload', onclick });
  notice.append(
    'This page could not be loaded. Its script did not come, or a proxy or CDN has changed it. ',
    button,
  );
  document.body.prepend(notice);
}
