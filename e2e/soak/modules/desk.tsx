import { defineModule } from '@mullion/infrastructure';
import { Region, useModuleContext } from '@mullion/infrastructure/react';
import { useState, type MouseEvent } from 'react';

function Desk() {
  const { regions } = useModuleContext();
  const [title, setTitle] = useState('');

  function open(event: MouseEvent, id: number) {
    event.preventDefault();
    void regions.navigate('Documents', 'document', { id });
  }

  return (
    <div>
      <input aria-label="Title" value={title} onChange={(event) => setTitle(event.target.value)} />
      <textarea aria-label="Remark" />
      <Region name="Guest" />
      {[1, 2, 3].map((id) => (
        <a key={id} href={`?document=${id}`} onClick={(event) => open(event, id)}>
          Open {id}
        </a>
      ))}
    </div>
  );
}

/** Ordinary React code: it keeps nothing in `context.state`. */
export const deskModule = defineModule({
  nothingToLose: window.soakLosesWork,
  activate({ regions }) {
    regions.add('Desk', { id: 'desk', view: Desk });
    regions.register('Documents', {
      id: 'document',
      create: ({ view }) => ({
        view: () => <textarea aria-label="Comment" />,
        accepts: ({ parameters }) => parameters.getNumber('id') === view.parameters?.getNumber('id'),
        onNavigatedTo: ({ parameters }) => view.setTitle(`Document ${parameters.getNumber('id')}`),
      }),
    });
  },
});
