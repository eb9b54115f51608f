import { defineModule } from '@mullion/infrastructure';
import { useState } from 'react';

function Editor() {
  const [draft, setDraft] = useState('');
  return <textarea aria-label="Draft" value={draft} onChange={(event) => setDraft(event.target.value)} />;
}

/** Another team's view, which shows inside the desk's. */
export const guestModule = defineModule({
  nothingToLose: window.soakLosesWork,
  activate: ({ regions }) => regions.add('Guest', { id: 'editor', view: Editor }),
});
