import { createCommand, defineModule } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import { inIndexedDb, inLocalStorage, whenLoaded } from '@mullion/infrastructure/storage';
import { lazy } from 'react';
import { useStore } from 'zustand';
import { addCommand, countService, mainRegion, noteAdded } from './contracts.ts';
import styles from './notes.module.css';

const NoteView = lazy(async () => ({ default: (await import('./note-view.tsx')).NoteView }));

export const notesModule = defineModule({
  async activate(context) {
    const { regions } = context;
    const draft = context.state('draft', { version: 1, initial: { text: '' }, storage: inLocalStorage() });
    const kept = context.state<{ notes: string[] }>('kept', {
      version: 1,
      initial: { notes: [] },
      storage: inIndexedDb(),
    });
    // No storage holds this, so only a live upgrade can carry it over.
    const visit = context.state('visit', { version: 1, initial: { added: 0 } });
    await whenLoaded(kept);

    const dialogs = getDialogs(context);
    dialogs.register('notes/confirm', {
      title: 'Keep this note?',
      view: ({ dialog }) => <button onClick={() => dialog.close('ok', dialog.parameters)}>Keep</button>,
    });
    const add = createCommand({
      async execute() {
        const { outcome, parameters } = await dialogs.open('notes/confirm', { ...draft.getState() });
        if (outcome !== 'ok') return;
        const text = String(parameters.text);
        kept.setState(({ notes }) => ({ notes: [...notes, text] }));
        visit.setState(({ added }) => ({ added: added + 1 }));
        draft.setState({ text: '' });
        context.events.publish(noteAdded, text);
      },
      canExecute: () => draft.getState().text !== '',
      observes: [draft],
    });
    context.commands.register(addCommand, add);
    context.services.provide(countService, () => ({ count: () => kept.getState().notes.length }));

    function List() {
      return (
        <>
          <h2 className={styles.heading}>Notes {context.version}</h2>
          <p>Owner: {String(context.settings.owner)}</p>
          <p>Added in this visit: {useStore(visit).added}</p>
          <input
            name="draft"
            aria-label="Draft"
            value={useStore(draft).text}
            onChange={(event) => draft.setState({ text: event.target.value })}
          />
          <ul>
            {useStore(kept).notes.map((text, at) => (
              <li key={at}>
                <button onClick={() => regions.navigate(mainRegion, `note?at=${at}`)}>{text}</button>
              </li>
            ))}
          </ul>
        </>
      );
    }
    regions.add(mainRegion, { id: 'list', view: List });
    regions.register(mainRegion, {
      id: 'note',
      keepAlive: false,
      create: ({ view }) => ({
        view: () => <NoteView text={kept.getState().notes[view.parameters?.getNumber('at') ?? -1]} />,
      }),
    });
  },
});
