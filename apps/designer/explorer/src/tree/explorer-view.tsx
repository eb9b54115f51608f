import { onFirstClick, readEditKey } from '@mullion/designer';
import { useUnsavedWork } from '@mullion/infrastructure/react';
import { useEffect, useRef, useState, type DragEvent, type KeyboardEvent, type MouseEvent } from 'react';
import { useStore } from 'zustand';
import type { ListedFile } from '../files/list-files.ts';
import { Icon } from '../icon.tsx';
import { ContextMenu, type MenuAction } from './context-menu.tsx';
import type { ExplorerViewModel } from './create-explorer-view-model.ts';
import styles from './explorer-view.module.css';
import { FileTree } from './file-tree.tsx';

interface Opening {
  readonly file: ListedFile | undefined;
  readonly opener: HTMLElement | null;
  readonly x: number;
  readonly y: number;
}

const actionsFor = (model: ExplorerViewModel, file?: ListedFile): MenuAction[] => [
  { label: 'Add New Item', run: () => model.addNewItem(file) },
  { label: 'Add Existing Item', run: () => model.addExistingItem(file) },
  { label: 'New Folder', run: () => model.newFolder(file) },
  { label: 'Open', run: file && (() => model.open(file)) },
  { label: 'Rename', run: file && (() => model.rename(file)) },
  { label: 'Move', run: file && model.hasPlaceFor(file) ? () => model.askWhereToMove(file) : undefined },
  { label: 'Delete', run: file && (() => model.delete(file)) },
];

const fileFormat = 'application/x-mullion-file';

const rowOf = (target: EventTarget) => (target as Element).closest<HTMLElement>('[data-file]');

export function ExplorerView({ model }: { readonly model: ExplorerViewModel }) {
  const { project, files } = useStore(model.current);
  const [menu, setMenu] = useState<Opening>();
  const addButton = useRef<HTMLButtonElement>(null);
  const dragged = useRef<ListedFile>(undefined);
  const hadFiles = useRef(false);
  // The project and its folds are in `context.state`, and each change of a file holds a release back until it is done.
  useUnsavedWork(menu !== undefined);

  // The tree passes the focus on when a row goes, but it goes itself with the last one.
  useEffect(() => {
    if (hadFiles.current && files.length === 0 && document.activeElement === document.body)
      addButton.current?.focus();
    hadFiles.current = files.length > 0;
  }, [files]);

  if (!project) return null;

  const fileAt = (target: EventTarget) => files.find(({ id }) => id === rowOf(target)?.dataset.file);

  function openBelow(file: ListedFile, element: Element) {
    const { left, bottom } = element.getBoundingClientRect();
    setMenu({ file, opener: rowOf(element), x: left, y: bottom });
  }

  function onContextMenu(event: MouseEvent) {
    event.preventDefault();
    setMenu({ file: fileAt(event.target), opener: rowOf(event.target), x: event.clientX, y: event.clientY });
  }

  function onDragStart({ target, dataTransfer }: DragEvent) {
    dragged.current = fileAt(target);
    dataTransfer.setData(fileFormat, dragged.current?.id ?? '');
    dataTransfer.effectAllowed = 'move';
  }

  /** Marks the folder that would take the file, and says whether there is one. */
  function aim(event: DragEvent<HTMLElement>, isOver = true) {
    const { currentTarget: box, target, dataTransfer } = event;
    for (const marked of [box, ...box.querySelectorAll('[data-drop]')]) marked.removeAttribute('data-drop');
    const [file, at] = [dragged.current, fileAt(target)];
    if (!file || !dataTransfer.types.includes(fileFormat) || !model.mayMove(file, at)) return false;
    event.preventDefault();
    const folderId = at?.kind === 'folder' ? at.id : at?.folderId;
    if (isOver)
      (box.querySelector(`[data-file="${CSS.escape(folderId ?? '')}"]`) ?? box).setAttribute('data-drop', '');
    return true;
  }

  function onKeyDown(event: KeyboardEvent) {
    const file = fileAt(event.target);
    if (!file) return;
    if (event.key === 'F2') void model.rename(file);
    else if (readEditKey(event)?.kind === 'remove') void model.delete(file);
    // A Mac has no key that raises the contextmenu event.
    else if (event.key === 'F10' && event.shiftKey) openBelow(file, event.target as Element);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div className={styles.explorer}>
      <div className={styles.toolbar}>
        <button
          ref={addButton}
          id="explorer-add-new-item"
          type="button"
          onClick={onFirstClick(model.addNewItem)}
        >
          <Icon name="plus" />
          <span>Add New Item</span>
        </button>
        <button
          id="explorer-add-existing-item"
          type="button"
          aria-label="Add Existing Item"
          title="Add Existing Item"
          onClick={onFirstClick(model.addExistingItem)}
        >
          <Icon name="upload" />
        </button>
        <button
          id="explorer-new-folder"
          type="button"
          aria-label="New Folder"
          title="New Folder"
          onClick={onFirstClick(model.newFolder)}
        >
          <Icon name="newFolder" />
        </button>
      </div>
      <div
        className={styles.files}
        onContextMenu={onContextMenu}
        onKeyDownCapture={onKeyDown}
        onDragStartCapture={onDragStart}
        onDragEnter={aim}
        onDragOver={aim}
        onDragLeave={(event) => aim(event, false)}
        onDrop={(event) =>
          aim(event, false) && dragged.current && void model.move(dragged.current, fileAt(event.target))
        }
      >
        <p className={styles.project}>
          <strong>{project.name}</strong> {project.device}
        </p>
        <FileTree model={model} onMenu={openBelow} />
      </div>
      {menu && (
        <ContextMenu {...menu} actions={actionsFor(model, menu.file)} onClose={() => setMenu(undefined)} />
      )}
    </div>
  );
}
