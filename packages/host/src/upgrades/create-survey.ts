import type { HostedView, Runtime, Screen, Surface } from '@mullion/infrastructure/hosting';
import type { Candidate } from '../catalogs/plan.ts';
import type { Loader } from '../loader/create-loader.ts';
import type { Activation } from '../modules/activation.ts';
import type { Job, Registry } from '../modules/create-registry.ts';
import { findFiber } from '../modules/read-fibers.ts';
import type { ScrollKeeper } from '../work/create-scroll-keeper.ts';
import type { WorkWatch } from '../work/create-work-watch.ts';
import { listElements, listSurfaces, mapByPath, pathOf } from '../work/find-heirs.ts';
import { findRegionIn, findViewIn } from './find-counterparts.ts';
import type { Party, Situation, Stake } from './find-obstacle.ts';
import type { OpenTrial } from './open-trial.tsx';

interface SurveyOptions {
  readonly runtime: Runtime;
  readonly registry: Registry;
  readonly loader: Loader;
  readonly surfaces: Screen['surfaces'];
  readonly work: WorkWatch;
  readonly scrolls: ScrollKeeper;
  isInGesture(module: string): boolean;
}

const isNotice = (view?: HostedView) => view?.region.name === 'mullion/notices';

/** Gathers from the page the facts that `findObstacle` goes by. */
export function createSurvey({
  runtime,
  registry,
  loader,
  surfaces,
  work,
  scrolls,
  isInGesture,
}: SurveyOptions) {
  /** The surfaces that would be unmounted with these modules' views. */
  function listLeaving(names: readonly string[]) {
    const leaves = (surface?: Surface): boolean =>
      surface?.view !== undefined && (names.includes(surface.owner.name) || leaves(surface.parent));
    return listSurfaces(surfaces).filter(leaves);
  }

  /** The running modules that a job would stop, or activate again, apart from its own. Providers come first. */
  function listCompanions({ name, goal }: Job): Activation[] {
    const running = registry.listRunning().filter(({ release }) => release.name !== name);
    const names = new Set(goal.release ? [name] : registry.listWithDependents(name));
    for (const member of goal.release ? names : []) {
      // Only a staged copy can show safely whether a guest's work would come back. Other guests just mount again.
      const guests = listLeaving([member]).filter(
        (surface) => surface.owner.name !== member && work.listInput(surface).length > 0,
      );
      for (const { release, scope, stores, remote } of running) {
        const isGuestWithState =
          stores.size > 0 &&
          !remote.definition.nothingToLose &&
          guests.some(({ owner }) => owner === scope.owner);
        if (isGuestWithState || scope.owner.uses.has(member)) names.add(release.name);
      }
    }
    return running.filter(({ release }) => names.has(release.name)).sort((a, b) => a.stagedAt - b.stagedAt);
  }

  /** Why this release can't take the running one's place in this page. */
  function findPin(next: Candidate | undefined, { release, remote }: Activation): Party['pin'] {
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

  function describeParty(activation: Activation, { name: subject, goal }: Job): Party {
    const { name, id } = activation.release;
    const isAskedFor = name === subject && goal.isRetry && goal.release?.id === id;
    return {
      name,
      pin: isAskedFor ? undefined : findPin(name === subject ? goal.release : undefined, activation),
      isHeld: runtime.holds.has(name),
      isInGesture: isInGesture(name),
      keepsState: activation.stores.size > 0,
      nothingToLose: activation.remote.definition.nothingToLose === true,
    };
  }

  /** Views that navigation opened with parameters, or that the module added because the user asked. */
  function listDocuments({ scope }: Activation) {
    const regions = new Set([...(scope.owner.sources ?? [])].map(({ region }) => region));
    return [...regions]
      .flatMap((region) => region.views())
      .filter(
        (view) =>
          view.scope.owner === scope.owner && !isNotice(view) && view.region.name !== 'mullion/overlay',
      )
      .filter(
        ({ source, parameters }) => source.isOpenedByUser || (source.isRoute && parameters?.entries().length),
      );
  }

  /** Whether the user has touched a component that this module has lent to the surface, through a collection. */
  function lendsTo(surface: Surface, { release, scope }: Activation) {
    const targets = [...(work.findTouches(surface)?.targets ?? [])].filter((element) => element.isConnected);
    if (targets.length === 0) return false;
    const lent = new Set(
      runtime.listItemsOf(scope.owner).flatMap((item) => [item, ...Object.values(Object(item) as object)]),
    );
    return targets.some((element) => {
      for (
        let fiber = findFiber(element)?.return;
        fiber && fiber.stateNode !== surface.element;
        fiber = fiber.return
      ) {
        if (typeof fiber.elementType !== 'string' && fiber.elementType && lent.has(fiber.elementType))
          return true;
        if ((fiber.stateNode as Partial<HTMLElement> | null)?.dataset?.mullionModule === release.name)
          return true;
      }
      return false;
    });
  }

  /** The situation now. With a trial, each stake is held against what that shows. */
  function survey(job: Job, trial?: OpenTrial): Situation {
    const own = registry.getRunning(job.name);
    const members = [...(own ? [own] : []), ...listCompanions(job)];
    const names = members.map(({ release }) => release.name);
    const leaving = listLeaving(names).filter(({ view }) => !isNotice(view));
    const heirs = trial && mapByPath(trial.surfaces);
    const stakes: Stake[] = [];

    function add(
      kind: Stake['kind'],
      module: string,
      view: HostedView | undefined,
      key: unknown,
      isCarried?: (trial: OpenTrial) => unknown,
    ) {
      const canBeTried = isCarried && job.goal.release && names.includes(module);
      const outcome = !canBeTried ? 'lost' : !trial ? 'untried' : isCarried(trial) ? 'carried' : 'lost';
      stakes.push({ kind, module, title: view?.title ?? 'the page', key, outcome });
    }

    for (const surface of leaving) {
      const { owner, view } = surface;
      const heir = heirs?.get(pathOf(view));
      // A module's state outlasts its removal, and is there when the module returns.
      const isKept = !job.goal.release && work.findTouches(surface)?.isInState;
      for (const { key, isShownBy } of isKept ? [] : work.listInput(surface))
        add('input', owner.name, view, key, () => heir && isShownBy(heir));
      const needed = job.goal.release && names.includes(owner.name) ? scrolls.countNeeded(surface) : 0;
      if (needed > 0)
        add(
          'place',
          owner.name,
          view,
          `${pathOf(view)} ${needed}`,
          () => !heir || listElements(heir).length >= needed,
        );
    }
    for (const member of members) {
      // Those of a module that is removed could not be opened again, so only what was entered in them counts.
      for (const view of job.goal.release ? listDocuments(member) : []) {
        add('document', view.module, view, view, ({ regions }) => {
          const region = findRegionIn(regions, view.region);
          return region?.isMounted() ? findViewIn(regions, view) : region?.knows(view.id);
        });
      }
      for (const surface of listSurfaces(surfaces))
        if (!leaving.includes(surface) && lendsTo(surface, member) && work.listInput(surface).length > 0)
          add('input', member.release.name, surface.view, surface);
    }

    const guests = leaving.flatMap(({ owner }) => registry.getRunning(owner.name) ?? []);
    const parties = [...new Set([...members, ...guests])].map((activation) => describeParty(activation, job));
    return { parties, stakes, isForced: registry.get(job.name)?.task.kind === 'forced' };
  }

  return { survey, listCompanions, listLeaving };
}
export type Survey = ReturnType<typeof createSurvey>;
