import type { ModuleEntry } from '@mullion/manifest';
import { shortHash } from '../release/short-hash.ts';
import type { DevBuild } from './builds/dev-build.ts';
import type { WatchedProject } from './builds/watch-project.ts';
import type { Problem, Status } from './client/status.ts';
import { describeForHarness, listForHarness } from './describe-for-harness.ts';
import type { Overlay } from './overlay-manifest.ts';

/** Where the proxy's own files are, apart from any site's. */
export const ownPath = '/__mullion/';

export interface Parts {
  readonly projects: readonly { readonly watched: WatchedProject; readonly fields?: object }[];
  readonly harness?: DevBuild;
  readonly inspector?: DevBuild;
  /** Tells one site from another, so that a page reloads if the command starts again with another. */
  readonly site?: string;
  /** The page's first script. */
  readonly boot: Promise<Buffer | undefined>;
  log(line: string): void;
}

/** What is local: the builds, their place in the manifest, and what the pages must be told. */
export function createSession({ projects, harness, inspector, site, boot, log }: Parts) {
  const listeners = new Set<() => void>();
  const newest = () => projects.flatMap(({ watched }) => watched.builds[0] ?? []);
  const shell = () => newest().find(({ record }) => record.kind === 'shell') ?? harness;
  const said = new Set<string>();
  let siteProblem: Problem | undefined;
  let siteChanges = 0;

  function localEntries() {
    const entries = projects.flatMap(({ watched, fields }) =>
      entriesOf(watched.builds[0]).map((entry) => ({ ...entry, ...fields })),
    );
    return harness ? listForHarness(entries) : entries;
  }

  const stamp = () => shortHash(JSON.stringify([newest().map(({ id }) => id), siteChanges]));
  const notify = () => listeners.forEach((listener) => listener());

  return {
    shell,
    notify,
    boot,
    replace: (id: string) => projects.forEach(({ watched }) => watched.replace(id)),
    /** Tells the terminal, once. */
    warn(text: string) {
      if (said.size < said.add(text).size) log(`Warning: ${text}`);
    },
    hasOwnPage: () =>
      harness !== undefined || projects.some(({ watched }) => watched.project.kind === 'shell'),
    builds: () =>
      [...projects.flatMap(({ watched }) => watched.builds), harness ?? [], inspector ?? []].flat(),

    overlay(): Overlay {
      const record = shell()?.record;
      const client = {
        name: 'mullion-dev',
        entry: `${ownPath}remote-entry.js`,
        settings: { devStamp: stamp() },
      };
      return {
        local: localEntries(),
        tools: [client, ...entriesOf(inspector).map((entry) => ({ load: 'on-demand' as const, ...entry }))],
        shell:
          record?.kind === 'shell'
            ? { version: record.release.version, shares: record.release.shares }
            : undefined,
        settings: harness && { harness: describeForHarness(newest().flatMap(entriesOf)) },
      };
    },

    status(): Status {
      const problems = projects.flatMap(({ watched: { project, problem, typeErrors } }) =>
        problem === undefined
          ? typeErrors
            ? { title: `${project.name} has type errors`, text: typeErrors }
            : []
          : { title: `${project.name} does not build`, text: problem.replace(/^The build failed\.\s*/, '') },
      );
      return {
        page: shell()?.id ?? shortHash(site ?? ''),
        stamp: stamp(),
        builds: Object.fromEntries(
          newest().flatMap((build) =>
            entriesOf(build).map(({ name, version = '' }) => [
              name,
              { id: build.id, version, hash: build.hash },
            ]),
          ),
        ),
        problems: siteProblem ? [...problems, siteProblem] : problems,
      };
    },

    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    siteChanged() {
      siteChanges++;
      notify();
    },
    setSiteProblem(text: string | undefined) {
      if (text === siteProblem?.text) return;
      siteProblem = text === undefined ? undefined : { title: "The site's manifest cannot be used", text };
      notify();
    },
  };
}
export type Session = ReturnType<typeof createSession>;

function entriesOf(build: DevBuild | undefined): ModuleEntry[] {
  if (build?.record.kind !== 'module') return [];
  const { name, load, release } = build.record;
  const entry = `${ownPath}builds/${build.id}/${release.entry}`;
  return [{ name, ...release, version: `${release.version}.${build.id}`, entry, ...(load && { load }) }];
}
