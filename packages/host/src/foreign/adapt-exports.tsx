import {
  MullionError,
  type ModuleDefinition,
  type ViewContent,
  type ViewContext,
  type ViewDefinition,
} from '@mullion/infrastructure';
import type { ComponentType } from 'react';
import type { Candidate } from '../catalogs/plan.ts';
import { isDefinition } from '../loader/open-container.ts';

type Step = (props: object) => unknown;
type Lifecycles = Record<'bootstrap' | 'mount' | 'unmount', Step | Step[] | undefined>;
type Exports = Record<string, unknown>;

/** Makes a module of a React component, of single-spa's lifecycles or of a `mount` function. */
export function adaptExports(exports: Exports, { name, views }: Candidate): ModuleDefinition {
  const main = Object(exports.default) as Exports;
  const definition = [main, ...Object.values(exports), exports].find(isDefinition);
  if (definition) return definition;

  const [place] = views ?? [];
  if (!place)
    throw new MullionError(
      'NO_MODULE',
      "It exposes no module. To show what it does expose, give its entry a 'region'.",
    );
  const mountable = [exports, main].find(({ mount }) => mount);
  const content = mountable ? adaptMountable(mountable, name) : adaptComponent(exports);
  const { region, ...view } = place;
  return { activate: ({ regions }) => regions.add(region, { ...view, ...content }) };
}

function adaptComponent(exports: Exports): Pick<ViewDefinition, 'create'> {
  const isComponent = (value: unknown) => typeof value === 'function' || '$$typeof' in Object(value);
  const components = isComponent(exports.default)
    ? [exports.default]
    : [...new Set([exports, ...Object.values(exports)])].filter(isComponent);
  if (components.length !== 1) {
    throw new MullionError(
      'NO_MODULE',
      'What it exposes must have a component as its default export or its only one, or a mount function.',
    );
  }
  const Component = components[0] as ComponentType<{ context: ViewContext }>;
  return { create: (context) => ({ view: () => <Component context={context} /> }) };
}

function adaptMountable(exports: Exports, name: string): ViewContent {
  if (!exports.unmount) return { mount: exports.mount as ViewContent['mount'] };

  const lifecycles = exports as Lifecycles;
  let isBootstrapped = false;
  // An application may not be mounted again before it has finished unmounting.
  let queue: Promise<unknown> = Promise.resolve();
  const enqueue = <T,>(action: () => Promise<T>) => (queue = queue.then(action, action)) as Promise<T>;

  return {
    mount(domElement, context) {
      const props = { name, domElement, domElementGetter: () => domElement, context };
      async function run(phase: keyof Lifecycles) {
        for (const step of [lifecycles[phase] ?? []].flat()) await step(props);
      }
      return enqueue(async () => {
        if (!isBootstrapped) await run('bootstrap');
        isBootstrapped = true;
        await run('mount');
        return () => enqueue(() => run('unmount'));
      });
    },
  };
}
