interface Facts {
  /** The global of this container, and that of the module's own. */
  readonly name: string;
  readonly container: string;
  readonly entry: string;
  readonly integrity?: string;
  readonly shares: readonly string[];
}

type Scope = Record<string, Record<string, { loaded?: unknown; get(): Promise<() => unknown> }> | undefined>;
interface Container {
  init(scope: object): unknown;
  get(expose: string): unknown;
}

export const stockEntry = 'mf-entry.js';

/**
 * A container for hosts other than a shell. To cost one request, a module's own takes its shared packages without
 * waiting, so this one loads them first.
 */
export const renderStockEntry = (facts: Facts) => `(${String(defineContainer)})(${JSON.stringify(facts)});\n`;

/** Runs in the page, so it can use nothing from outside its own body. */
function defineContainer({ name, container, entry, integrity, shares }: Facts) {
  const src = new URL(entry, (document.currentScript as HTMLScriptElement).src).href;
  let offered: Scope = {};
  let opening: Promise<Container> | undefined;

  async function take(request: string) {
    const versions = Object.entries(offered[request] ?? {}).sort(([a], [b]) =>
      b.localeCompare(a, 'en', { numeric: true }),
    );
    const [version, share] = versions.find(([, { loaded }]) => loaded) ?? versions[0] ?? [];
    if (!share)
      throw new Error(
        `${src} needs '${request}', which the host does not share. 'embedModules' of @mullion/host/embed provides it.`,
      );
    const factory = await share.get();
    return [request, { [version as string]: { get: () => factory, loaded: 1 } }] as const;
  }

  async function open() {
    const script = Object.assign(document.createElement('script'), {
      src,
      integrity,
      crossOrigin: 'anonymous',
    });
    const loading = new Promise<Container>((resolve, reject) => {
      script.onload = () => resolve(Reflect.get(self, container) as Container);
      script.onerror = () => reject(new Error(`${src} could not be loaded.`));
      document.head.append(script);
    });
    const [own, scope] = await Promise.all([
      loading.finally(() => script.remove()),
      Promise.all(shares.map(take)),
    ]);
    await own.init(Object.fromEntries(scope));
    return own;
  }

  const stock: Container = {
    init: (scope) => void (offered = scope as Scope),
    async get(expose) {
      opening ??= open();
      opening.catch(() => (opening = undefined));
      return (await opening).get(expose);
    },
  };
  Reflect.set(self, name, stock);
}
