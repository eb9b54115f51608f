import {
  controlTypes,
  fileOpened,
  findImageMoves,
  followImages,
  notifyInProject,
  type Projects,
} from '@mullion/designer';
import { createCommand, type Dispose, type ModuleContext } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import type { Documents, OpenDocument } from '../documents/create-documents.ts';
import { describeFailure } from '../documents/describe-failure.ts';
import { isBehind } from '../documents/is-behind.ts';
import { isDirty, withMovedImages, type Draft } from '../editing/draft.ts';
import type { DraftCopies } from './keep-beyond-tab.ts';

/** An unsaved screen of a closed browser tab, and the key of the copy that holds it. */
interface Waiting {
  readonly key: string;
  readonly document: OpenDocument & { readonly draft: Draft };
}

const nameOffer = ({ key, document }: Waiting) => `${key} ${document.id}`;

/** Brings back the drafts of closed browser tabs. One that would take the place of other work waits for the user's choice. */
export function takeOverDrafts(
  context: ModuleContext,
  projects: Projects,
  documents: Documents,
  copies: DraftCopies,
): void {
  const types = context.services.collection(controlTypes);
  const findFile = (id: string) => projects.current.getState().files.find((file) => file.id === id);
  /** The drafts that were offered since the project was opened. */
  const offered = new Set<string>();
  let project: string | undefined;

  function listWaiting(key: string): Waiting[] {
    const { documents: left = [], images = [] } = copies.read(key) ?? {};
    const correct = followImages(findImageMoves(images, projects.current.getState().files), types.getState());
    return left.flatMap(({ draft, ...document }) => {
      const { name, path } = findFile(document.id) ?? document;
      return draft
        ? { key, document: { ...document, name, path, draft: withMovedImages(draft, correct) } }
        : [];
    });
  }

  function hasRival({ document: { id, draft } }: Waiting) {
    const [file, here] = [findFile(id), documents.find(id)?.draft];
    const wasEdited = here && (isDirty(here) || here.undo.length + here.redo.length > 0);
    return wasEdited || (file !== undefined && isBehind(draft, file));
  }

  function take({ key, document }: Waiting) {
    documents.store.setState(({ documents: all, activeId = document.id }) => ({
      documents: documents.find(document.id)
        ? all.map((other) => (other.id === document.id ? document : other))
        : [...all, document],
      activeId,
    }));
    copies.release(key, document.id);
  }

  async function choose({ key, document: { id } }: Waiting, dismiss: Dispose) {
    // Since the offer, another browser tab may have taken the draft, or its rival may have gone.
    const findWaiting = () => listWaiting(key).find(({ document }) => document.id === id);
    const before = findWaiting();
    const answer = before && hasRival(before) ? await askWhichIsCopy(before.document.name) : undefined;
    if (answer === 'cancel') return;
    const waiting = findWaiting();
    if (waiting && answer === 'yes') {
      const { name, draft, path } = waiting.document;
      await projects.addScreen(`${name} copy`, draft.screen, path);
      copies.release(key, id);
    } else if (waiting) {
      take(answer === 'no' ? await copyCurrent(waiting) : waiting);
      documents.activate(id);
    }
    dismiss();
  }

  const askWhichIsCopy = (name: string) =>
    getDialogs(context).ask({
      title: `There are two versions of ${name}`,
      message: `One is the current ${name}, and one is a closed browser tab’s draft. Both are kept. Choose which one becomes a copy; the other stays as ${name}.`,
      labels: { yes: 'Keep the draft as a copy', no: 'Keep the current one as a copy' },
    });

  /** Saves the current version as a copy, and gives the draft that may now take its place. */
  async function copyCurrent({ key, document }: Waiting): Promise<Waiting> {
    const { id, name, path, draft } = document;
    const current = documents.find(id)?.draft ?? (await projects.readScreen(id));
    await projects.addScreen(`${name} copy`, current.screen, path);
    // The user has chosen the draft over this revision, so saving it must not ask again.
    return { key, document: { ...document, draft: { ...draft, revision: current.revision } } };
  }

  function offer(waiting: Waiting) {
    const { name } = waiting.document;
    offered.add(nameOffer(waiting));
    const command = createCommand({
      execute() {
        const release = context.hold();
        return choose(waiting, dismiss).finally(release);
      },
      onError: (error) =>
        notifyInProject(context, `The draft of ${name} is still waiting. ${describeFailure(error)}`),
    });
    const dismiss = notifyInProject(
      context,
      `A closed browser tab left another version of ${name}, unsaved.`,
      {
        label: 'Choose',
        run: () => command.execute(),
      },
    );
  }

  async function look() {
    const wanted = project;
    const keys = wanted ? await copies.listLeft(wanted) : [];
    if (project !== wanted) return;
    const back: string[] = [];
    const rivals: Waiting[] = [];
    for (const waiting of keys.flatMap(listWaiting)) {
      if (offered.has(nameOffer(waiting))) continue;
      if (hasRival(waiting)) rivals.push(waiting);
      else {
        take(waiting);
        back.push(waiting.document.name);
      }
    }
    if (back.length > 0)
      notifyInProject(context, `Unsaved edits from a closed browser tab are back: ${back.join(', ')}.`);
    rivals.forEach(offer);
  }

  // Where storage is blocked, there is nothing to take over.
  const tryToLook = () => void look().catch(() => {});
  function onProject() {
    if (project === (project = projects.current.getState().project?.id)) return;
    offered.clear();
    tryToLook();
  }

  context.whenLive(() => {
    onProject();
    addEventListener('focus', tryToLook, { signal: context.signal });
    context.events.subscribe(fileOpened, tryToLook);
    context.onDispose(projects.current.subscribe(onProject));
  });
}
