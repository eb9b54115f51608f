/**
 * Where a path from the top of an origin, such as `/static/js/a.js`, is for a build that has a file at `beside`.
 * A build with the public path `/` expects to be the whole site, and as a remote it seldom is.
 */
export function locate(path: string, beside: string): string {
  const folders = new URL('.', beside).pathname.split('/').slice(1, -1);
  const [, first = '', ...rest] = path.split('/');
  const overlap = rest.length > 0 ? folders.lastIndexOf(first) : -1;
  const top = overlap < 0 ? folders : folders.slice(0, overlap);
  return new URL(beside).origin + ['', ...top].join('/') + path;
}

/** Whether a public path leaves it to the page to say where the files are. */
export const isRootRelative = (path: string) => /^\/(?!\/)/.test(path);

/** For a build that expects its files in one folder, which are in another. */
export const relocateFolder = (expected: string, actual: string) => (url: string) =>
  url.startsWith(expected) && !url.startsWith(actual) ? actual + url.slice(expected.length) : url;

/** Vite writes its `base` into each URL, where nothing can correct it. These are the ones that it has made. */
export const relocateAssets = (entry: string) => (url: string) => {
  const { origin, pathname, search } = new URL(url);
  const isOwn = [location.origin, new URL(entry).origin].includes(origin) && pathname.includes('/assets/');
  return isOwn && !url.startsWith(new URL('.', entry).href) ? locate(pathname, entry) + search : url;
};

/** The plugin of @originjs keeps all files beside the entry, and leaves their folder out of some URLs. */
export const relocateBeside = (entry: string) => (url: string) => {
  const name = /[^/]+-[\w-]{8}\.\w+$/.exec(url)?.[0];
  return name && [location.origin, new URL(entry).origin].includes(new URL(url).origin)
    ? new URL(name, entry).href
    : url;
};

/** Gives a module's pictures a second try, where its files really are. */
export function watchImages(module: string, relocate: (url: string) => string): () => void {
  function onError({ target: image }: Event) {
    if (!(image instanceof HTMLImageElement) || !isRootRelative(image.getAttribute('src') ?? '')) return;
    if (image.closest<HTMLElement>('[data-mullion-module]')?.dataset.mullionModule !== module) return;
    const url = relocate(image.src);
    if (url !== image.src) image.src = url;
  }
  document.addEventListener('error', onError, true);
  return () => document.removeEventListener('error', onError, true);
}
