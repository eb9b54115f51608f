import type { HostedView, Runtime, Screen, Surface } from '@mullion/infrastructure/hosting';
import type { Candidate } from '../catalogs/plan.ts';
import type { Loader } from '../loader/create-loader.ts';
import type { Activation } from '../modules/activation.ts';
import type { Job, Registry } from '../modules/create-registry.ts';
import { listSurfaces } from '../work/find-counterparts.ts';
import { listViews, type Action, type Notes, type Recorder } from '../work/record-actions.ts';
import {
  findLoss,
  type ActionFacts,
  type Finding,
  type ModuleFacts,
  type Situation,
  type ViewFacts,
} from './find-obstacle.ts';

interface SurveyOptions {
  readonly element: Element;
  readonly runtime: Runtime;
  readonly registry: Registry;
  readonly loader: Loader;
  readonly surfaces: Screen['surfaces'];
  readonly recorder: Recorder;
  isInGesture(module: string): boolean;
}

/** What a trial has found, or is yet to find, of the things that the new release must have. */
export interface Findings {
  ofField(field: Element, view: HostedView): Finding;
  ofStore(module: string, key: string): Finding;
  ofDocument(view: HostedView): Finding;
}

export const untried: Findings = {
  ofField: () => 'untried',
  ofStore: () => 'untried',
  ofDocument: () => 'untried',
};

const isHosts = (view: HostedView) => view.region.name === 'mullion/notices' || view.id.startsWith('dialog:');

/** One that navigation opened with parameters, or that the module added because the user asked. */
const isDocument = ({ source, parameters, region }: HostedView) =>
  region.name !== 'mullion/overlay' &&
  (source.isOpenedByUser || (source.isRoute && Boolean(parameters?.entries().length)));

/** Gathers the facts that `findObstacle` goes by. The cost does not depend on the size of any view. */
export function createSurvey({
  element,
  runtime,
  registry,
  loader,
  surfaces,
  recorder,
  isInGesture,
}: SurveyOptions) {
  /** The surfaces that would be unmounted with these modules' views, each after the one around it. */
  function listLeaving(names: readonly string[]) {
    const depth = (surface?: Surface): number => (surface ? 1 + depth(surface.parent) : 0);
    const leaves = (surface?: Surface): boolean =>
      surface?.view !== undefined && (names.includes(surface.owner.name) || leaves(surface.parent));
    return listSurfaces(surfaces)
      .filter(leaves)
      .sort((a, b) => depth(a) - depth(b));
  }

  /** The running modules that a job would stop, or activate again, apart from its own. Providers come first. */
  function listCompanions({ name, goal }: Pick<Job, 'name' | 'goal'>): Activation[] {
    const running = registry.listRunning().filter(({ release }) => release.name !== name);
    const names = new Set(goal.release ? [name] : registry.listWithDependents(name));
    for (const member of goal.release ? names : [])
      for (const { release, scope } of running) if (scope.owner.uses.has(member)) names.add(release.name);
    return running.filter(({ release }) => names.has(release.name)).sort((a, b) => a.stagedAt - b.stagedAt);
  }

  /** The open views of these modules, and other modules' views inside those. */
  function listAffected(names: readonly string[]): HostedView[] {
    const own = names
      .flatMap((name) => registry.getRunning(name) ?? [])
      .flatMap(({ scope }) => listViews(scope.owner));
    const nested = listLeaving(names).flatMap(({ view }) => view ?? []);
    return [...new Set([...own, ...nested])].filter((view) => !isHosts(view));
  }

  /** Why this release can't take the running one's place in this page. */
  function findPin(next: Candidate | undefined, { release, remote }: Activation): ModuleFacts['pin'] {
    if (registry.get(release.name)?.has.kind === 'crashed') return;
    if (remote.definition.liveUpgrade === false) return 'opted out';
    if (!next) return;
    if (loader.clashes(next)) return 'custom elements';
    const isSameBuild = (['entry', 'integrity', 'version'] as const).every(
      (field) => next[field] === release[field],
    );
    // Its files have been overwritten, so the running build could not stay while the new one proves itself.
    const isSamePlace =
      next.entry.split('?')[0] === release.entry.split('?')[0] && next.container === release.container;
    if (remote.isForeign && !isSameBuild && isSamePlace) return 'container';
  }

  function describeModule(
    activation: Activation,
    { name: subject, goal }: Pick<Job, 'name' | 'goal'>,
  ): ModuleFacts {
    const { name, id } = activation.release;
    const isAskedFor = name === subject && goal.isRetry && goal.release?.id === id;
    return {
      name,
      pin: isAskedFor ? undefined : findPin(name === subject ? goal.release : undefined, activation),
      isHeld: runtime.holds.has(name),
      isInGesture: isInGesture(name),
    };
  }

  function describeActions(
    notes: Notes,
    findings: Findings,
    view?: HostedView,
    isRemoval = false,
  ): ActionFacts[] {
    const describe = ({ kind, writes }: Action) => ({
      kind,
      stores: writes.map(({ module, key }) => findings.ofStore(module, key)),
      isOverLoad: writes.some(recorder.isLoaded),
    });
    const edits = [...notes.edits].map(([field, edit]): ActionFacts => {
      const facts = { ...describe(edit), isPutBack: edit.value === edit.before };
      if (facts.isPutBack || !field.isConnected) return facts;
      // A module's state outlasts its removal, and is there when the module returns.
      if (isRemoval) return { ...facts, field: edit.isCarried ? 'kept' : 'missing' };
      // Unless the state has changed since, a new field could hold the same only by chance, as an empty one does.
      const mayBeInState = view && (edit.isCarried || recorder.hasWrittenSince(view.module, edit.time));
      return { ...facts, field: mayBeInState ? findings.ofField(field, view) : 'missing' };
    });
    return [...edits, ...recorder.listActions(notes).map(describe)];
  }

  function findWord(view: HostedView): boolean | undefined {
    if (view.words.size > 0) return [...view.words.values()].includes(true);
    return registry.getRunning(view.module)?.remote.definition.nothingToLose ? false : undefined;
  }

  /** Whether running its effects again could cost the user something. No trial vouches for an edit here. */
  function mayHoldWork(view: HostedView): boolean {
    const actions = describeActions(recorder.getNotes(view.identity), untried, view);
    const hasEdit = actions.some(({ kind, isPutBack }) => kind === 'edit' && !isPutBack);
    const word = findWord(view) ?? (hasEdit || undefined);
    return findLoss({ module: view.module, title: view.title, word, actions }) !== undefined;
  }

  /** Whether the user has acted in a component that this module has contributed to a collection. */
  function usesPartOf({ release, scope, remote }: Activation, { parents, styledBy }: Notes) {
    if (remote.definition.nothingToLose) return false;
    const parts = runtime
      .listItemsOf(scope.owner)
      .flatMap((item) => [item, ...Object.values(Object(item) as object)]) as object[];
    // Where React's tree can't be read, any of them may have been used.
    const isUnknown = !parents.has(element) && parts.some((part) => typeof part === 'function');
    return styledBy.has(release.name) || isUnknown || parts.some((part) => parents.has(part));
  }

  /** The situation now. A view that has failed counts only if it is `crashing`, as its work has gone already. */
  function survey(job: Pick<Job, 'name' | 'goal'>, findings = untried, crashing?: Surface): Situation {
    const own = registry.getRunning(job.name);
    const members = [...(own ? [own] : []), ...listCompanions(job)];
    const names = members.map(({ release }) => release.name);
    const isRemoval = !job.goal.release;
    const mounted = listSurfaces(surfaces);
    const affected = listAffected(names);

    const views = affected
      .filter(
        (view) =>
          !mounted.some((surface) => surface.view === view && surface.hasFailed && surface !== crashing),
      )
      .map((view): ViewFacts => ({
        module: view.module,
        title: view.title,
        word: findWord(view),
        rendersItself: !view.content.view,
        // Those of a module that is removed could not be opened again, so only what was done in them counts.
        document:
          !isRemoval && names.includes(view.module) && isDocument(view)
            ? findings.ofDocument(view)
            : undefined,
        actions: describeActions(recorder.getNotes(view.identity), findings, view, isRemoval),
      }));

    const leaving = listLeaving(names);
    for (const surface of mounted.filter((each) => !leaving.includes(each))) {
      const { view, owner } = surface;
      const notes = recorder.getNotes(view?.identity ?? surface);
      if (notes.styledBy.size === 0 || !members.some((member) => usesPartOf(member, notes))) continue;
      const actions = describeActions(notes, untried);
      views.push({
        module: owner.name,
        title: view?.title ?? 'the page',
        word: view && findWord(view),
        actions,
      });
    }

    const guests = leaving.flatMap(({ owner }) => registry.getRunning(owner.name) ?? []);
    const modules = [...new Set([...members, ...guests])].map((activation) =>
      describeModule(activation, job),
    );
    return { modules, views, isForced: registry.get(job.name)?.task.kind === 'forced' };
  }

  /** The stores, each as `module key`, whose state these staged releases can't read or no longer open. */
  function listLostStores(group: readonly Activation[]): Set<string> {
    const lost = group.flatMap(({ release: { name }, stores }) => {
      const dropped = [...(registry.getRunning(name)?.firstStores ?? [])].filter((key) => !stores.has(key));
      const unreadable = [...stores].flatMap(([key, store]) => (store.readUnreadable() ? key : []));
      return [...dropped, ...unreadable].map((key) => `${name} ${key}`);
    });
    return new Set(lost);
  }

  return { listLostStores, survey, listCompanions, listLeaving, listAffected, findWord, mayHoldWork };
}
export type Survey = ReturnType<typeof createSurvey>;
