import { useState } from 'react';
import { useStore } from 'zustand';
import type { DesignerViewModel } from '../create-designer-view-model.ts';
import { Surface } from '../surface/surface.tsx';
import styles from './designer-view.module.css';
import { DocumentTabs } from './document-tabs.tsx';

const warnings = {
  changed: 'Another browser tab has changed this screen. Saving will let you keep both versions.',
  deleted: 'This screen’s file is no longer in the project. Saving will add it again.',
};

function ImageDocument({ model, id }: { readonly model: DesignerViewModel; readonly id: string }) {
  const file = useStore(model.current, ({ files }) => files.find((each) => each.id === id));
  const url = useStore(model.images).imageUrl(file?.path ?? '');
  const [isDamaged, setDamaged] = useState(false);
  if (isDamaged) return <p className={styles.empty}>This image is damaged, and can’t be shown.</p>;
  return (
    <figure className={styles.image}>
      {url && <img src={url} alt={file?.name} draggable={false} onError={() => setDamaged(true)} />}
      <figcaption>Read-only. To use it on a screen, add a bitmap and choose this image.</figcaption>
    </figure>
  );
}

export function DesignerView({ model }: { readonly model: DesignerViewModel }) {
  const { documents, activeId } = useStore(model.documents.store);
  const project = useStore(model.current, (current) => current.project);
  const active = documents.find(({ id }) => id === activeId);
  if (!project) return null;
  if (!active) return <p className={styles.empty}>Open a screen in Explorer, or add one there.</p>;

  const { id, kind, name, draft, problem, elsewhere } = active;
  return (
    <>
      <DocumentTabs model={model} documents={documents} activeId={id} />
      <div key={id} id="document" role="tabpanel" aria-labelledby={`tab-${id}`} className={styles.document}>
        {problem && (
          <p role="alert" className={styles.problem}>
            {problem}
          </p>
        )}
        {elsewhere && (
          <p role="status" className={styles.warning}>
            {warnings[elsewhere]}
          </p>
        )}
        <div className={styles.stage}>
          {kind === 'image' && <ImageDocument model={model} id={id} />}
          {draft && <Surface model={model} name={name} draft={draft} size={project.surface} />}
        </div>
      </div>
    </>
  );
}
