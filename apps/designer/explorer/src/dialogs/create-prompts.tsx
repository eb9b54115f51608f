import { MullionError, type ModuleContext } from '@mullion/infrastructure';
import { getDialogs, type Dialog } from '@mullion/infrastructure/dialogs';
import type { ReactNode } from 'react';
import type { Workspace } from '../projects/create-workspace.ts';
import type { ProjectSettings } from '../projects/devices.ts';
import { ChoiceForm, type ChoiceQuestion } from './choice-form.tsx';
import { DialogActions } from './dialog-actions.tsx';
import { NameForm, type NameQuestion } from './name-form.tsx';
import { NewProjectForm } from './new-project-form.tsx';
import { ProjectList } from './project-list.tsx';

interface Answering<T> {
  readonly answer: (value: T) => void;
  readonly cancel: () => void;
}

/** Explorer's dialogs, as typed functions. Each gives undefined if the user cancels. */
export function createPrompts(context: ModuleContext, workspace: Workspace) {
  const dialogs = getDialogs(context);

  dialogs.register('explorer/prompt', (dialog) => {
    const { title, render } = dialog.parameters as { title: string; render: (dialog: Dialog) => ReactNode };
    return { title, view: () => render(dialog) };
  });

  async function show<T>(title: string, content: (answering: Answering<T>) => ReactNode) {
    const render = (dialog: Dialog) =>
      content({
        answer: (value) => void dialog.close('ok', { value }),
        cancel: () => void dialog.close('cancel'),
      });
    const { parameters } = await dialogs.open('explorer/prompt', { title, render });
    return parameters.value as T | undefined;
  }

  /** Does something that the user asked for, and tells them why if it fails. */
  async function attempt(failure: string, action: () => Promise<unknown>): Promise<void> {
    // An upgrade halfway would lose the events that follow a write.
    const release = context.hold();
    try {
      await action();
    } catch (cause) {
      const message = cause instanceof Error ? cause.message : String(cause);
      if (!(cause instanceof MullionError)) {
        context.log({
          level: 'error',
          phase: 'command',
          code: 'EXPLORER_FAILED',
          message: `${failure}: ${message}`,
          cause,
        });
      }
      await show(failure, ({ cancel }) => (
        <>
          <p role="alert" className="mullion-dialog-message">
            {message}
          </p>
          <DialogActions label="OK" onAction={cancel} />
        </>
      ));
    } finally {
      release();
    }
  }

  async function deleteProject({ id, name }: ProjectSettings) {
    const isSure = await dialogs.confirm({
      title: 'Delete this project?',
      message: `“${name}” and all its files will be removed from this browser. This cannot be undone.`,
      labels: { ok: 'Delete' },
    });
    if (isSure) await attempt('The project was not deleted', () => workspace.store.delete(id));
  }

  return {
    show,
    attempt,

    askForName: (title: string, question: NameQuestion) =>
      show<string>(title, ({ answer, cancel }) => (
        <NameForm {...question} onSubmit={answer} onCancel={cancel} />
      )),

    /** Gives the index of the choice. */
    askForChoice: (title: string, question: ChoiceQuestion) =>
      show<number>(title, ({ answer, cancel }) => (
        <ChoiceForm {...question} onSubmit={answer} onCancel={cancel} />
      )),

    askForProject: (suggestion: string) =>
      show<Omit<ProjectSettings, 'id'>>('New Project', ({ answer, cancel }) => (
        <NewProjectForm suggestion={suggestion} onSubmit={answer} onCancel={cancel} />
      )),

    async chooseProject() {
      const initial = await workspace.store.list();
      return show<string>('Open Project', ({ answer, cancel }) => (
        <ProjectList {...{ workspace, initial }} onOpen={answer} onDelete={deleteProject} onCancel={cancel} />
      ));
    },
  };
}

export type Prompts = ReturnType<typeof createPrompts>;
