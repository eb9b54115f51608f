import type { ModuleContext, ModuleDefinition } from '@mullion/infrastructure';
import type { ModuleEntry } from '@mullion/manifest';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ComponentType } from 'react';
import { copyRelease } from './copy-release.ts';
import { integrityOf } from './integrity-of.ts';

export type Defect =
  | 'throws'
  | 'no module'
  | 'activate throws'
  | 'activate hangs'
  | 'render throws'
  | 'effect throws'
  | 'mount throws';

interface Stamp {
  readonly name: string;
  readonly version: string;
  readonly defect?: Defect;
}

interface Announcement {
  readonly container: string;
  readonly chunks: Record<string, string>;
}

interface Container {
  init(shares: object): unknown;
  get(expose: string): Promise<() => Record<string, ModuleDefinition>>;
}

/**
 * Writes a further release of a production build, without building again. It has the build's own code,
 * and its own folder, container name, bytes and hash, so the browser fetches and evaluates it anew.
 */
export function deriveRelease(
  site: string,
  built: ModuleEntry,
  version: string,
  defect?: Defect,
): ModuleEntry {
  const entry = `modules/${built.name}/${version}/remote-entry.js`;
  const [head = '', ...body] = readFileSync(join(site, built.entry), 'utf8').split('\n');
  const announced = JSON.parse(head.slice(head.indexOf('{'), -1)) as Announcement;
  const container = `${announced.container}_${version.replaceAll('.', '_')}`;
  // So that every module has a chunk that can be tampered with.
  const chunk = `// ${version}\n`;
  const chunks = { ...announced.chunks, 'chunk-soak.js': integrityOf(chunk) };

  const script = [
    `document.currentScript.mullion=${JSON.stringify({ ...announced, container, chunks })};`,
    body.join('\n').replaceAll(announced.container, container).replaceAll('SOAK_VERSION', version),
    `;(${stampContainer})(${JSON.stringify(container)}, ${JSON.stringify({ name: built.name, version, defect })});`,
  ].join('\n');
  copyRelease(dirname(join(site, built.entry)), dirname(join(site, entry)), {
    'remote-entry.js': script,
    'chunk-soak.js': chunk,
  });
  return { ...built, version, entry, integrity: integrityOf(script) };
}

/** Runs in the page, as the end of the release's script. The version in its marker comes from these bytes. */
function stampContainer(global: string, { name, version, defect }: Stamp) {
  const fail = (): never => {
    throw new Error(`${name} ${version} is broken.`);
  };
  if (defect === 'throws') fail();

  /** The real view is rendered too, so whatever runs this one's effects runs the real ones. */
  function breakView(Real: ComponentType): ComponentType {
    const { createElement, useEffect } = window.soak.react ?? fail();
    function Fault() {
      useEffect(fail, []);
      return defect === 'render throws' ? fail() : null;
    }
    return () => createElement('div', null, createElement(Real), createElement(Fault));
  }

  function stamp(real: ModuleDefinition): ModuleDefinition {
    window.soak.evaluated.push(new WeakRef(real));
    return {
      ...real,
      async activate(context) {
        const regions: ModuleContext['regions'] = {
          ...context.regions,
          add: (region, view) =>
            context.regions.add(region, view.view ? { ...view, view: breakView(view.view) } : view),
        };
        await real.activate?.(
          defect === 'render throws' || defect === 'effect throws'
            ? Object.create(context, { regions: { value: regions } })
            : context,
        );
        context.regions.add('mullion/overlay', {
          id: `soak:${name}`,
          mount(element) {
            if (defect === 'mount throws') fail();
            Object.assign(element.dataset, { soakModule: name, soakVersion: version });
          },
        });
        if (!defect) return;
        // A broken release also spoils what it can, which must never reach the one that runs on.
        if (name === 'math')
          context.state('add', { version: 1, initial: {} }).setState({ one: { text: 'spoilt' } });
        if (defect === 'activate throws') fail();
        if (defect === 'activate hangs') await new Promise(() => {});
      },
    };
  }

  const { init, get } = Reflect.get(self, global) as Container;
  const stamped: Container = {
    init,
    async get(expose) {
      const real = Object.values((await get(expose))()).find((value) => value.activate ?? value.register);
      return (): Record<string, ModuleDefinition> =>
        real && defect !== 'no module' ? { default: stamp(real) } : {};
    },
  };
  Reflect.set(self, global, stamped);
}
