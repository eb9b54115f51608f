import { defineModule } from '@mullion/infrastructure';
import { useUnsavedWork } from '@mullion/infrastructure/react';
import { useEffect, useState } from 'react';

/** Each derived release has its own version in the place of this. */
const version = 'SOAK_VERSION';
const send = (what: 'lock' | 'unlock' | 'load' | 'save', text?: string) =>
  window.soakSend({ version, what, text });

function Notebook() {
  // Objects, so that a text which is typed again while another is being saved counts as unsaved.
  const [draft, setDraft] = useState<{ text: string }>();
  const [saved, setSaved] = useState<typeof draft>();
  const [edited, setEdited] = useState<typeof draft>();
  const [isEditing, setIsEditing] = useState(false);
  const current = edited ?? draft;
  useUnsavedWork(isEditing || (edited !== undefined && edited !== saved));
  if (window.soakSabotage === 'sends as it renders' && !draft && document.querySelector('[data-notebook]'))
    void send('load');

  useEffect(() => {
    void send('lock');
    if (window.soakSabotage === 'saves before it loads') void send('save', '');
    void send('load').then((text) => setDraft({ text }));
    return () => {
      if (window.soakSabotage === 'unlocks late') setTimeout(() => void send('unlock'));
      else void send('unlock');
    };
  }, []);

  // It saves what it has loaded too, as many do, so a second copy of the view would write an old text back.
  useEffect(() => {
    if (!current) return;
    const timer = setTimeout(() => void send('save', current.text).then(() => setSaved(current)), 40);
    return () => clearTimeout(timer);
  }, [current]);

  return (
    <div data-notebook={version}>
      <input
        aria-label="Note"
        value={current?.text ?? ''}
        readOnly={!current || !isEditing}
        onChange={(event) => setEdited({ text: event.target.value })}
      />
      <button onClick={() => setIsEditing(!isEditing)}>{isEditing ? 'Done' : 'Edit'}</button>
    </div>
  );
}

/** Its effects reach outside the page: the lock and the draft are on a server. */
export const notebookModule = defineModule({
  activate: ({ regions }) => regions.add('Notebook', { id: 'notebook', view: Notebook }),
});
