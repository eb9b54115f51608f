import {
  controlTypes,
  editCommand,
  indexByType,
  notifyInProject,
  pathTo,
  redoCommand,
  saveAllCommand,
  saveCommand,
  shutdownCommand,
  undoCommand,
  type EditRequest,
  type Projects,
} from '@mullion/designer';
import { createCommand, type ModuleContext } from '@mullion/infrastructure';
import { isDirty, perform, travel } from '../editing/draft.ts';
import { findExcess } from '../editing/find-excess.ts';
import { planRequest } from '../editing/plan-request.ts';
import type { Documents } from './create-documents.ts';
import type { Saver } from './create-saver.ts';

/** Each open document has commands of its own, which are members of the global ones until it closes. */
export function registerDocuments(
  context: ModuleContext,
  projects: Projects,
  documents: Documents,
  saver: Saver,
): void {
  const { commands } = context;
  const types = context.services.collection(controlTypes);
  const observes = [documents.store, documents.clipboard, projects.current, types];

  function register(id: string) {
    const getDraft = () => documents.find(id)?.draft;
    // A draft whose project could not be opened again waits, out of sight, for the next project.
    const isShown = () => projects.current.getState().project !== undefined;
    const canSave = () => isShown() && isDirty(getDraft());

    function plan(request: EditRequest) {
      const draft = getDraft();
      return draft && isShown()
        ? planRequest(draft, request, indexByType(types.getState()), documents.clipboard.getState().control)
        : undefined;
    }

    const save = createCommand({
      execute: () => saver.save(id),
      canExecute: canSave,
      observes,
      parallel: true,
    });
    const shutdown = createCommand({
      execute: (closing: { object(document: string): void }) =>
        closing.object(documents.find(id)?.name ?? ''),
      canExecute: canSave,
      observes,
    });
    const travelCommand = (way: 'undo' | 'redo') =>
      createCommand({
        execute: () => documents.redraft(id, (draft) => travel(draft, way)),
        canExecute: () => isShown() && Boolean(getDraft()?.[way].length),
        observes,
      });
    const [undo, redo] = [travelCommand('undo'), travelCommand('redo')];
    const edit = createCommand<EditRequest>({
      execute: (request) =>
        documents.redraft(id, (draft) => {
          const change = plan(request);
          if (change && (request.kind === 'copy' || request.kind === 'cut'))
            documents.clipboard.setState({ control: pathTo(draft.screen, draft.selectedId).at(-1) });
          const next = change ? perform(draft, change) : draft;
          const excess = change?.edits.some(({ kind }) => kind === 'insert') && findExcess(next.screen);
          if (excess) notifyInProject(context, excess);
          return excess ? draft : next;
        }),
      canExecute: (request) => plan(request) !== undefined,
      observes,
    });

    const memberships = [
      commands.register(saveCommand, save),
      commands.register(saveAllCommand, save),
      commands.register(shutdownCommand, shutdown),
      commands.register(undoCommand, undo),
      commands.register(redoCommand, redo),
      commands.register(editCommand, edit),
    ];
    return {
      setActive: (isActive: boolean) =>
        [save, undo, redo, edit].forEach((command) => command.setActive(isActive)),
      unregister: () => memberships.forEach((end) => end()),
    };
  }

  const registered = new Map<string, ReturnType<typeof register>>();
  function update() {
    for (const { id } of documents.all()) if (!registered.has(id)) registered.set(id, register(id));
    for (const [id, { setActive, unregister }] of registered) {
      setActive(id === documents.store.getState().activeId);
      if (documents.find(id)) continue;
      registered.delete(id);
      unregister();
    }
  }
  context.onDispose(documents.store.subscribe(update));
  update();
}
