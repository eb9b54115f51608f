import { readStack } from './read-stack.ts';

/** Enough for the running release, and those that were tried beside it. */
const mostBuilds = 8;

/** Finds out which build of a module has defined a custom element, by the scripts on the stack at the time. */
export function watchCustomElements(signal: AbortSignal) {
  /** For each module, the code in each of its folders. */
  const builds = new Map<string, Map<string, string>>();
  const definers = new Map<string, string>();
  const { define } = customElements;

  const watched: typeof define = (...parameters) => {
    define.apply(customElements, parameters);
    const scripts = readStack(new Error());
    // With no script to go by it may be any module's, and a reload is safe where an upgrade is not.
    for (const [name, folders] of builds)
      for (const [folder, code] of folders)
        if ((!scripts[0] || scripts.some((url) => url.startsWith(folder))) && !definers.has(name))
          definers.set(name, code);
  };
  customElements.define = watched;
  signal.addEventListener('abort', () => {
    builds.clear();
    if (customElements.define === watched) customElements.define = define;
  });

  return {
    /** For each module that has defined an element, the build that did. */
    definers: definers as ReadonlyMap<string, string>,
    expect(name: string, code: string, url: string) {
      const earlier = [...(builds.get(name) ?? [])].slice(1 - mostBuilds);
      builds.set(name, new Map(earlier).set(new URL('.', url).href, code));
    },
  };
}
