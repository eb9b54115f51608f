import type { ReactNode } from 'react';
import { Button } from 'react-aria-components/Button';
import { Tree, TreeItem, TreeItemContent } from 'react-aria-components/Tree';
import { useStore } from 'zustand';
import type { ListedFile } from '../files/list-files.ts';
import { Icon } from '../icon.tsx';
import type { ExplorerViewModel } from './create-explorer-view-model.ts';
import styles from './explorer-view.module.css';

interface FileTreeProps {
  readonly model: ExplorerViewModel;
  readonly onMenu: (file: ListedFile, button: Element) => void;
}

export function FileTree({ model, onMenu }: FileTreeProps) {
  const files = useStore(model.current, (state) => state.files);
  const { collapsed } = useStore(model.tree);
  const folders = files.filter(({ kind }) => kind === 'folder');

  const rowsIn = (folderId?: string): ReactNode[] =>
    files
      .filter((file) => file.folderId === folderId)
      .map((file) => (
        <TreeItem
          key={file.id}
          id={file.id}
          textValue={file.name}
          className={styles.row}
          data-file={file.id}
          onAction={() =>
            file.kind === 'folder'
              ? model.setExpanded(file.id, collapsed.includes(file.id))
              : model.open(file)
          }
        >
          <TreeItemContent>
            {({ hasChildItems }) => (
              <>
                {hasChildItems ? (
                  <Button slot="chevron" className={styles.chevron}>
                    <Icon name="chevron" />
                  </Button>
                ) : (
                  <span className={styles.chevron} />
                )}
                <span className={styles.kind} data-kind={file.kind}>
                  <Icon name={file.kind} />
                </span>
                <span className={styles.name} title={file.path} draggable>
                  {file.name}
                </span>
                <Button
                  aria-label="Actions"
                  aria-haspopup="menu"
                  className={styles.more}
                  onPress={({ target }) => onMenu(file, target)}
                >
                  <Icon name="more" />
                </Button>
              </>
            )}
          </TreeItemContent>
          {file.kind === 'folder' && rowsIn(file.id)}
        </TreeItem>
      ));

  if (files.length === 0) return <p className={styles.empty}>No files yet. Begin by adding a screen.</p>;
  return (
    <Tree
      aria-label="Project files"
      className={styles.tree}
      expandedKeys={folders.map(({ id }) => id).filter((id) => !collapsed.includes(id))}
      onExpandedChange={(keys) =>
        model.tree.setState({ collapsed: folders.map(({ id }) => id).filter((id) => !keys.has(id)) })
      }
    >
      {rowsIn()}
    </Tree>
  );
}
