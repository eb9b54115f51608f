import {
  flatten,
  indexByType,
  pathTo,
  readProperties,
  screenType,
  type Control,
  type Project,
} from '@mullion/designer';
import { useModuleContext } from '@mullion/infrastructure/react';
import { useEffect, useMemo, useRef, type CSSProperties, type KeyboardEvent } from 'react';
import { useStore } from 'zustand';
import type { DesignerViewModel } from '../create-designer-view-model.ts';
import type { Draft } from '../editing/draft.ts';
import { drawChildren } from './drawn-control.tsx';
import { findControlId, findElement } from './find-drop.ts';
import styles from './surface.module.css';
import { useDragAndDrop } from './use-drag-and-drop.ts';

interface SurfaceProps {
  readonly model: DesignerViewModel;
  readonly name: string;
  readonly draft: Draft;
  readonly size: Project['surface'];
}

function describeSelection(path: readonly Control[]) {
  const [control, parent] = [path.at(-1), path.at(-2)];
  if (!control || !parent) return 'No control is selected';
  return `${control.type}, ${parent.children.indexOf(control) + 1} of ${parent.children.length} in ${parent.type}`;
}

export function Surface({ model, name, draft: { screen, selectedId }, size }: SurfaceProps) {
  const context = useModuleContext();
  const allTypes = useStore(model.types);
  const { imageUrl } = useStore(model.images);
  const palette = useMemo(
    () => ({ context, imageUrl, types: indexByType(allTypes) }),
    [context, imageUrl, allTypes],
  );
  const dragHandlers = useDragAndDrop(screen, palette.types, model.edit);
  const surface = useRef<HTMLDivElement>(null);
  const selection = pathTo(screen, selectedId);
  const position = describeSelection(selection);
  const { title, banner, status } = readProperties(screen, screenType).values;
  const select = (id: string) => void model.edit.execute({ kind: 'select', id });

  useEffect(() => {
    const scroller = surface.current;
    const box = scroller && findElement(scroller, selectedId)?.getBoundingClientRect();
    if (!box) return;
    // `scrollIntoView` would move a narrow page too, away from the panel that the user is working in.
    const [above, below] = [...scroller.querySelectorAll(':scope > [data-bars]')].map((bars) =>
      bars.getBoundingClientRect(),
    );
    const zoom = scroller.getBoundingClientRect().height / scroller.offsetHeight;
    if (above && below)
      scroller.scrollTop += Math.min(box.top - above.bottom, Math.max(0, box.bottom - below.top)) / zoom;
  }, [selectedId, position]);

  function onKeyDown(event: KeyboardEvent) {
    const all = flatten(screen);
    const index = all.findIndex(({ id }) => id === selectedId);
    const targets: Partial<Record<string, Control>> = {
      ArrowUp: all[index - 1],
      ArrowLeft: all[index - 1],
      ArrowDown: all[index + 1],
      ArrowRight: all[index + 1],
      Home: all[1],
      End: all.at(-1),
      Escape: selection.at(-2),
    };
    const target = targets[event.key];
    if (!target) return;
    select(target.id);
    event.preventDefault();
  }

  return (
    <div className={styles.workpiece}>
      <div
        className={styles.device}
        style={
          { '--screen-width': `${size.width}px`, '--screen-height': `${size.height}px` } as CSSProperties
        }
      >
        <div
          ref={surface}
          id="surface"
          role="application"
          aria-label={`Surface of ${name}`}
          aria-describedby="surface-keys"
          tabIndex={0}
          className={styles.screen}
          style={size}
          onClick={({ target }) => select(findControlId(target) ?? screen.id)}
          onKeyDown={onKeyDown}
          {...dragHandlers}
        >
          <div data-bars="top">
            {banner && <div className={styles.banner}>{banner}</div>}
            {title && <div className={styles.title}>{title}</div>}
          </div>
          <div className={styles.content}>
            {drawChildren({ control: screen, selection, palette })}
            {screen.children.length === 0 && <p className={styles.invitation}>Drag a control here</p>}
          </div>
          <div data-bars="bottom">{status && <div className={styles.status}>{status}</div>}</div>
        </div>
      </div>
      <p aria-live="polite" className={styles.position}>
        {position}
      </p>
      <p id="surface-keys" className={styles.keys}>
        Arrows select · Alt + arrows move · Delete removes
      </p>
    </div>
  );
}
