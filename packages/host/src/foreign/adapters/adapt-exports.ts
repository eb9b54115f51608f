import { MullionError, type ModuleDefinition } from '@mullion/infrastructure';
import { listNames } from '@mullion/infrastructure/hosting';
import type { Candidate } from '../../catalogs/plan.ts';
import { isDefinition } from '../../loader/find-definition.ts';
import type { ReactCopy } from '../shares/create-pool.ts';
import type { Member } from '../shares/join-pool.ts';
import { adaptBridge, adaptCustomElement, adaptMount, adaptSingleSpa, adaptVue } from './adapters.ts';
import { adaptReact } from './adapt-react.tsx';
import type { ExposedRemote, RemoteAdapter } from './remote-adapter.ts';

interface Surroundings {
  readonly member: Member;
  readonly shell: ReactCopy;
  readonly elements: readonly string[];
  readonly adapters?: Readonly<Record<string, RemoteAdapter>>;
}

/** Makes a module of whatever a remote exposes. */
export async function adaptExports(
  exposed: unknown,
  { name, views }: Candidate,
  { member, shell, elements, adapters = {} }: Surroundings,
): Promise<ModuleDefinition> {
  const exports = Object(
    typeof exposed === 'string' ? { default: exposed } : exposed,
  ) as ExposedRemote['exports'];
  const ownReact = member.pooled.reactCopy === shell ? undefined : member.pooled.reactCopy.version;
  const definition = [exports.default, ...Object.values(exports), exports].find(isDefinition);
  if (definition && ownReact) {
    const message = `It is a Mullion module built with react ${ownReact}, but the shell has ${shell.version}.`;
    throw new MullionError('REQUIRES_UNMET', message);
  }
  if (definition) return definition;

  const [place] = views ?? [];
  if (!place)
    throw new MullionError(
      'NO_MODULE',
      "It exposes no module. To show what it does expose, give its entry a 'region'.",
    );

  // In the order in which they are asked. Most functions pass for a React component, so that comes late.
  const table: Record<string, RemoteAdapter> = {
    'single-spa': adaptSingleSpa,
    mount: adaptMount,
    bridge: adaptBridge,
    'custom-element': adaptCustomElement,
    vue: adaptVue,
    react: (remote) => adaptReact(remote, ownReact),
    'defined-element': (remote) => adaptCustomElement({ ...remote, exports: { default: elements.at(-1) } }),
  };
  const remote = { name, exports, elements, loadShared: member.load };
  for (const adapt of Object.values({ ...adapters, ...table, ...adapters })) {
    const content = await adapt(remote);
    const { region, ...view } = place;
    if (content) return { activate: ({ regions }) => regions.add(region, { ...content, ...view }) };
  }
  throw new MullionError(
    'NO_MODULE',
    `What it exposes has no shape that the shell knows. Its exports are ${listNames(Object.keys(exports))}. Make a component, a bridge ` +
      "provider or a custom element its default export, export a mount function, or give the shell one more of 'remoteAdapters'.",
  );
}
