// The one question before anything that runs is replaced or removed: would the user lose something? It is asked of
// plain data, and the answer is no only if each of their actions is accounted for.
import type { Obstacle } from '../modules/module-state.ts';

/** A module whose views would be unmounted: the one that changes, one that comes with it, or one that is nested in those. */
export interface ModuleFacts {
  readonly name: string;
  /** Why only a reload can replace it, if that is so. */
  readonly pin?: 'opted out' | 'custom elements' | 'container';
  readonly isHeld: boolean;
  readonly isInGesture: boolean;
}

/** What a trial of the new release says of something. Where there can be no trial, it is `missing`. */
export type Finding = 'untried' | 'kept' | 'missing';

export interface ActionFacts {
  readonly kind: 'press' | 'submit' | 'event' | 'edit' | 'file';
  /** For each store of `context.state` that it changed as it was dispatched: whether the new release has that state. */
  readonly stores: readonly Finding[];
  /** One of those stores was filled by the module's own code, which a new view would do again. */
  readonly isOverLoad?: boolean;
  /** The user has put the field back as it was. */
  readonly isPutBack?: boolean;
  /** For a field that is still there: whether the new release shows what it holds. */
  readonly field?: Finding;
}

/** An open view. One that is closed has nothing left to lose. */
export interface ViewFacts {
  readonly module: string;
  readonly title: string;
  /** Whether it says that it holds work, if it or its module says either. */
  readonly word?: boolean;
  /** For a view that the user opened: whether the new release opens it again. */
  readonly document?: Finding;
  readonly actions: readonly ActionFacts[];
  /** It is a `mount` function, which calls no hook. */
  readonly rendersItself?: boolean;
}

export interface Situation {
  readonly modules: readonly ModuleFacts[];
  readonly views: readonly ViewFacts[];
  /** The user has chosen "Update now". */
  readonly isForced: boolean;
}

type Cause = ActionFacts['kind'] | 'word' | 'document';

/** What the user would lose in a view, if anything. An `untried` thing counts as kept, so that it comes to a trial. */
export function findLoss({ word, document, actions }: ViewFacts): Cause | undefined {
  if (word !== undefined) return word ? 'word' : undefined;
  return (
    actions.find((action) => !isAccountedFor(action))?.kind ??
    (document === 'missing' ? 'document' : undefined)
  );
}

function isAccountedFor({ kind, stores, isOverLoad, isPutBack, field }: ActionFacts): boolean {
  if (isPutBack) return true;
  // These start something that no state holds: a request, or an upload.
  if (kind === 'submit' || kind === 'file') return false;
  if (field) return field !== 'missing';
  // An edit is put back after a load. What a click has changed can't be told from what the load should.
  if (isOverLoad && kind !== 'edit') return false;
  return stores.length > 0 && !stores.includes('missing');
}

const pins = {
  'opted out': 'opts out of live upgrades',
  'custom elements': 'has defined custom elements, which a page can do only once',
  container: 'keeps the name of its container, so the two builds would mix',
};

const causes: Record<Exclude<Cause, 'word'>, string> = {
  press: 'a click or key whose effect the new release may not have',
  submit: 'a form that was sent',
  event: 'an event that it has heard',
  edit: 'an edit that the new release would not show',
  file: 'a chosen file',
  document: 'being open, as the new release would not open it again',
};

function describeLoss({ title, module, rendersItself }: ViewFacts, cause: Cause): string {
  const view = `The view '${title}' of '${module}'`;
  if (cause === 'word') return `${view} says that it holds unsaved work.`;
  const line = rendersItself ? 'context.view.setUnsavedWork(hasWork)' : 'useUnsavedWork(hasWork)';
  return `${view} may hold work: ${causes[cause]}. To have it decide for itself, call ${line} in it.`;
}

/** Why only a reload can make the change, if that is so. */
export function findNeedToReload({ modules }: Situation): Obstacle | undefined {
  const { name, pin } = modules.find(({ pin }) => pin) ?? {};
  return pin && { reason: 'reload', message: `'${name}' ${pins[pin]}, and the page must be reloaded.` };
}

/** Why the change must wait, if it must. */
export function findObstacle(situation: Situation): Obstacle | undefined {
  const { modules, views, isForced } = situation;
  const needToReload = findNeedToReload(situation);
  if (needToReload || isForced) return needToReload;

  for (const view of views) {
    const cause = findLoss(view);
    if (cause) return { reason: 'work', message: describeLoss(view, cause) };
  }
  const held = modules.find(({ isHeld }) => isHeld);
  if (held)
    return { reason: 'hold', message: `'${held.name}' has a hold, an open dialog or a running command.` };
  const busy = modules.find(({ isInGesture }) => isInGesture);
  if (busy)
    return { reason: 'gesture', message: `The user is in the middle of a gesture in '${busy.name}'.` };
}
