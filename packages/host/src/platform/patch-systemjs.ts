import { wrapMethod } from './wrap-method.ts';

export type Registration = [dependencies: string[], declare: (publish: (exports: object) => void) => object];

export interface Loader {
  import(url: string): Promise<object>;
  resolve(id: string, parent?: string): string;
  instantiate(url: string, ...rest: unknown[]): Registration | Promise<Registration>;
  createScript(url: string): HTMLScriptElement;
  get?(url: string): object | undefined;
  delete?(url: string): unknown;
}

const page = self as unknown as { System?: Loader; define?: unknown };
/** The scripts that our loaders have asked for. */
const scripts = new WeakSet<object>();

export const pagesOwn = page.System;

/** Gives the page's SystemJS, or installs one. `findAttributes` has nothing for a script that is not ours. */
export async function patchSystemJs(
  findAttributes: (url: string, script: HTMLScriptElement) => Partial<HTMLScriptElement> | undefined,
): Promise<Loader> {
  if (!pagesOwn) await installOwn();
  // SystemJS calls this on its prototype, whichever loader asks.
  wrapMethod(Object.getPrototypeOf(page.System) as Loader, 'createScript', (create, [url]) => {
    const script = create() as HTMLScriptElement;
    const attributes = findAttributes(url as string, script);
    if (attributes) scripts.add(script);
    return Object.assign(script, attributes);
  });
  return page.System as Loader;
}

async function installOwn() {
  const { define: before } = page;
  await import(/* webpackMode: "eager" */ './run-systemjs.ts');
  // With a global `define`, every UMD script in the page would register itself instead of setting its global.
  const { define } = page;
  let others = before;
  Object.defineProperty(self, 'define', {
    configurable: true,
    get: () => (scripts.has(document.currentScript ?? page) ? define : others),
    set: (value) => (others = value),
  });
}
