import { Icon, readEditKey } from '@mullion/designer';
import { useEffect, type KeyboardEvent } from 'react';
import type { DesignerViewModel } from '../create-designer-view-model.ts';
import type { OpenDocument } from '../documents/create-documents.ts';
import { isDirty } from '../editing/draft.ts';
import styles from './designer-view.module.css';

interface DocumentTabsProps {
  readonly model: DesignerViewModel;
  readonly documents: readonly OpenDocument[];
  readonly activeId: string;
}

const findTab = (id: string | undefined) => document.getElementById(`tab-${id}`);

/** A tab list may hold only tabs, and a tab no button, so `order` puts each close button beside its tab. */
export function DocumentTabs({ model, documents, activeId }: DocumentTabsProps) {
  useEffect(() => {
    findTab(activeId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [activeId]);

  async function close(id: string) {
    await model.close(id);
    findTab(model.documents.store.getState().activeId)?.focus();
  }

  function onKeyDown(event: KeyboardEvent, id: string, index: number) {
    if (readEditKey(event)?.kind === 'remove') {
      event.preventDefault();
      return void close(id);
    }
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: -1,
    };
    const move = moves[event.key];
    const next = move === undefined || event.altKey ? undefined : documents.at(move % documents.length);
    if (!next) return;
    event.preventDefault();
    model.documents.activate(next.id);
    findTab(next.id)?.focus();
  }

  return (
    <div className={styles.tabs}>
      <div role="tablist" aria-label="Documents">
        {documents.map(({ id, name, draft }, index) => (
          <button
            key={id}
            id={`tab-${id}`}
            type="button"
            role="tab"
            style={{ order: index }}
            aria-selected={id === activeId}
            aria-controls={id === activeId ? 'document' : undefined}
            title={isDirty(draft) ? 'Unsaved changes' : undefined}
            data-dirty={isDirty(draft)}
            tabIndex={id === activeId ? 0 : -1}
            onClick={() => model.documents.activate(id)}
            onAuxClick={({ button }) => button === 1 && void close(id)}
            onKeyDown={(event) => onKeyDown(event, id, index)}
          >
            <span>{name}</span>
          </button>
        ))}
      </div>
      {documents.map(({ id, name }, index) => (
        <button
          key={id}
          type="button"
          className={styles.close}
          style={{ order: index }}
          aria-label={`Close ${name}`}
          data-active={id === activeId}
          tabIndex={id === activeId ? 0 : -1}
          onClick={() => void close(id)}
        >
          <Icon path="m5 5 6 6M11 5l-6 6" />
        </button>
      ))}
    </div>
  );
}
