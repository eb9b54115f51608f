// The shapes that bring their own way of rendering.
import { MullionError, type ViewContext } from '@mullion/infrastructure';
import type { Parcel } from 'single-spa';
import { explainReact } from '../explain-failure.ts';
import { findExport } from './find-export.ts';
import type { ExposedRemote, RemoteAdapter } from './remote-adapter.ts';

type Step = (props: object, context: ViewContext) => unknown;
type Lifecycles = Record<'bootstrap' | 'mount' | 'unmount', Step | Step[] | undefined>;

const findWith = ({ exports }: ExposedRemote, ...names: string[]) =>
  [exports, Object(exports.default) as typeof exports].find((each) => names.every((name) => each[name]));

export const adaptSingleSpa: RemoteAdapter = async (remote) => {
  const lifecycles = findWith(remote, 'mount', 'unmount') as Lifecycles | undefined;
  if (!lifecycles) return;
  const { name } = remote;
  const singleSpa = await import('single-spa');
  let isBootstrapped = false;
  // An application may not be mounted again before it has finished unmounting.
  let queue: Promise<unknown> = Promise.resolve();
  const enqueue = <T>(action: () => Promise<T>) => (queue = queue.then(action, action)) as Promise<T>;

  return {
    mount(domElement, context) {
      const { basePath } = context.view;
      const parcels: Pick<Parcel, 'getStatus' | 'unmount'>[] = [];
      const mountParcel: typeof singleSpa.mountRootParcel = (config, props) => {
        const parcel = singleSpa.mountRootParcel(config, props);
        parcels.push(parcel);
        return parcel;
      };
      const fields = {
        name,
        singleSpa,
        mountParcel,
        domElement,
        domElementGetter: () => domElement,
        basePath,
        basename: basePath,
        context,
      };
      // Without `bootstrap` it may as well be a pair of functions that expect the element.
      const props = lifecycles.bootstrap ? fields : Object.assign(domElement, fields);
      async function run(phase: keyof Lifecycles) {
        for (const step of [lifecycles?.[phase] ?? []].flat()) await step(props, context);
      }
      return enqueue(async () => {
        if (!isBootstrapped) await run('bootstrap');
        isBootstrapped = true;
        // Where single-spa's helpers render if they pass over the props.
        domElement.id = `single-spa-application:${name}`;
        await run('mount').catch((error) => Promise.reject(explainReact(error)));
        return () =>
          enqueue(async () => {
            await Promise.allSettled(
              parcels.map((parcel) => parcel.getStatus() === 'MOUNTED' && parcel.unmount()),
            );
            await run('unmount');
          });
      });
    },
  };
};

export const adaptMount: RemoteAdapter = (remote) => {
  const { mount } = findWith(remote, 'mount') ?? {};
  return typeof mount === 'function'
    ? { mount: (element, context) => mount(element, context) as unknown }
    : undefined;
};

interface Bridge {
  render(info: object): unknown;
  destroy(info: object): unknown;
}

/** `createBridgeComponent` gives a function, as a component is. Only its text tells them apart without a call. */
const isBridgeProvider = (value: unknown) =>
  typeof value === 'function' &&
  value.length === 0 &&
  [/[{,]\s*(async\s+)?render\s*[(:,]/, /[{,]\s*(async\s+)?destroy\s*[(:}]/].every((method) =>
    method.test(String(value)),
  ) &&
  !/^class\b/.test(String(value));

export const adaptBridge: RemoteAdapter = (remote) => {
  const provide = findExport<() => Bridge>(remote, isBridgeProvider);
  if (!provide) return;
  return {
    async mount(dom, context, fail = reportError) {
      const bridge = provide();
      const info = { moduleName: remote.name, dom };
      const onError = (error: unknown) => void queueMicrotask(() => fail(explainReact(error)));
      // Vue would turn these into attributes of the root element.
      const forReact =
        '__APP_VERSION__' in bridge
          ? {}
          : {
              context,
              fallback: ({ error }: { error: unknown }) => {
                onError(error);
                return null;
              },
              rootOptions: {
                onCaughtError: (error: unknown, { errorBoundary }: Caught) =>
                  isBridges(errorBoundary) && onError(error),
              },
            };
      await bridge.render({ ...info, basename: context.view.basePath, ...forReact });
      return () => bridge.destroy(info);
    },
  };
};

interface Caught {
  readonly errorBoundary?: { readonly props?: { readonly children?: { readonly props?: object } } };
}
/** An error that a boundary of the application's own has caught is the application's business. */
const isBridges = (boundary: Caught['errorBoundary']) =>
  'appInfo' in (boundary?.props?.children?.props ?? {});

const isElementClass = (value: unknown) =>
  typeof value === 'function' && value.prototype instanceof HTMLElement;
const isElementName = (value: unknown) => typeof value === 'string' && customElements.get(value);

export const adaptCustomElement: RemoteAdapter = (remote) => {
  const found =
    findExport<CustomElementConstructor>(remote, isElementClass) ?? findExport<string>(remote, isElementName);
  if (!found) return;
  const Element = typeof found === 'string' ? (customElements.get(found) as CustomElementConstructor) : found;
  // A name of its own for each release lets the next one take its place.
  if (!customElements.getName(Element))
    customElements.define(`mullion-remote-${Math.random().toString(36).slice(2)}`, Element);
  return {
    mount(parent, context) {
      const { basePath } = context.view;
      const element = new Element();
      element.setAttribute('base-path', basePath);
      for (const [key, value] of Object.entries({ basePath, context })) Reflect.set(element, key, value);
      parent.append(element);
    },
  };
};

interface VueComponent {
  readonly props?: object;
}
interface Vue {
  createApp?(
    component: object,
    props: object,
  ): {
    readonly config: { errorHandler?(error: unknown, instance: unknown, phase: string): void };
    provide(key: string, value: ViewContext): unknown;
    mount(element: Element): unknown;
    unmount(): void;
  };
}

const isVueComponent = (value: unknown) =>
  typeof value === 'object' &&
  value !== null &&
  !('$$typeof' in value) &&
  ['setup', 'render'].some((key) => typeof Reflect.get(value, key) === 'function');

export const adaptVue: RemoteAdapter = async (remote) => {
  const component = findExport<VueComponent>(remote, isVueComponent);
  if (!component) return;
  const { createApp } = ((await remote.loadShared('vue')) ?? {}) as Vue;
  if (!createApp) {
    const message =
      "It looks like a Vue component, and offers no Vue 3 to render it. Put 'vue' into its 'shared', or expose a mount function.";
    throw new MullionError('REQUIRES_UNMET', message);
  }
  const declared = Array.isArray(component.props)
    ? (component.props as string[])
    : Object.keys(component.props ?? {});
  return {
    mount(element, context, fail = reportError) {
      const props = Object.entries({ basePath: context.view.basePath, context }).filter(([key]) =>
        declared.includes(key),
      );
      const app = createApp(component, Object.fromEntries(props));
      // As in React, an error in a handler leaves the view as it is. A production build has a code for each phase.
      app.config.errorHandler = (error, _, phase) =>
        /^(setup|render) |runtime-[01]$/.test(phase) ? fail(error) : reportError(error);
      app.provide('mullion', context);
      app.mount(element);
      return () => app.unmount();
    },
  };
};
