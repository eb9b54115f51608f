// Fetched only for a remote that needs it.
import { shellShares } from '@mullion/host/shell-shares';
import { MullionError } from '@mullion/infrastructure';
import { diagnose } from '../../loader/diagnose.ts';
import { crossOriginOf } from '../../loader/is-allowed.ts';
import { intercept } from '../../upgrades/intercept.ts';

type Registration = [dependencies: string[], declare: (publish: (exports: object) => void) => object];

interface Loader {
  import(url: string): Promise<object>;
  resolve(id: string, parent?: string): string;
  instantiate(url: string, ...rest: unknown[]): Registration | Promise<Registration>;
  createScript(url: string): HTMLScriptElement;
  get?(url: string): object | undefined;
  delete?(url: string): unknown;
}

const page = self as unknown as { System?: Loader; define?: unknown };
const scripts = new WeakSet<object>();
const shared = 'mullion-shell:';
const pagesOwn = page.System;
let installing: Promise<void> | undefined;

/** The scripts that our loaders have asked for, each with its hash if it has one. */
const asked = new Map<string, string | undefined>();

async function install() {
  if (!pagesOwn) await installOwn();
  // SystemJS calls this on its prototype, whichever loader asks.
  intercept(Object.getPrototypeOf(page.System) as Loader, 'createScript', (create, _, [url]) => {
    const script = create() as HTMLScriptElement;
    if (!asked.has(url as string)) return script;
    scripts.add(script);
    return Object.assign(script, {
      crossOrigin: crossOriginOf(url as string),
      integrity: asked.get(url as string) || script.integrity,
    });
  });
}

async function installOwn() {
  const { define: before } = page;
  await import(/* webpackMode: "eager" */ 'systemjs/dist/system.js');
  await import(/* webpackMode: "eager" */ 'systemjs/dist/extras/amd.js');
  await import(/* webpackMode: "eager" */ 'systemjs/dist/extras/named-register.js');
  // With a global `define`, every UMD script in the page would register itself instead of setting its global.
  const { define } = page;
  let others = before;
  Object.defineProperty(self, 'define', {
    configurable: true,
    get: () => (scripts.has(document.currentScript ?? page) ? define : others),
    set: (value) => (others = value),
  });
}

/** One host's SystemJS. A name is looked up in the page's import map, and then among what the shell shares. */
export async function createSystem() {
  await (installing ??= install());
  const base = Object.getPrototypeOf(page.System) as Loader;
  const loader = new ((page.System as Loader).constructor as new () => Loader)();
  const hashes = new Map<string, string>();
  const constant = (exports: object): Registration => [
    [],
    (publish) => ({ execute: () => publish(exports) }),
  ];

  loader.resolve = (id, parent) => {
    try {
      return base.resolve.call(loader, id, parent);
    } catch (cause) {
      if (Object.hasOwn(shellShares, id)) return shared + id;
      const message = `It imports '${id}', which the shell does not share. Bundle it, or list it in a <script type="systemjs-importmap"> in the shell's page.`;
      throw new MullionError('REQUIRES_UNMET', message, { cause });
    }
  };
  loader.instantiate = async (url, ...rest) => {
    // Inside a single-spa page, a utility module keeps the one state that it has there.
    const running = !hashes.has(url) && pagesOwn?.get?.(url);
    if (running) return constant(running);
    asked.set(url, hashes.get(url));
    if (!url.startsWith(shared)) return base.instantiate.call(loader, url, ...rest);
    const exports = await shellShares[url.slice(shared.length)]?.();
    return constant({ default: exports, ...exports, __useDefault: false });
  };

  return async function importSystem(
    { url, integrity = '' }: { url: string; integrity?: string },
    signal: AbortSignal,
  ) {
    hashes.set(url, integrity);
    // Its build is being loaded afresh.
    loader.delete?.(url);
    return loader.import(url).catch(async (error: unknown) => {
      throw (!(error instanceof MullionError) && (await diagnose(url, integrity, signal))) || error;
    });
  };
}
