import { useEffect, useId, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { Icon } from '../icon.tsx';
import type { Workspace } from '../projects/create-workspace.ts';
import { findRecordProblem, type ProjectRecord } from '../storage/project-record.ts';
import { DialogActions } from './dialog-actions.tsx';
import styles from './dialogs.module.css';

interface ProjectListProps {
  readonly workspace: Workspace;
  readonly initial: readonly ProjectRecord[];
  readonly onOpen: (id: string) => void;
  readonly onDelete: (project: ProjectRecord) => Promise<void>;
  readonly onCancel: () => void;
}

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function describe({ device, osVersion, files, modified }: ProjectRecord) {
  const screens = files.filter(({ kind }) => kind === 'screen').length;
  return `${device} · OS ${osVersion} · ${screens} ${screens === 1 ? 'screen' : 'screens'} · ${dates.format(modified)}`;
}

export function ProjectList({ workspace, initial, onOpen, onDelete, onCancel }: ProjectListProps) {
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const [records, setRecords] = useState(initial);
  const changes = useStore(workspace.changes);
  const openId = useStore(workspace.current, ({ project }) => project?.id);

  useEffect(() => {
    // If storage fails now, the last list stays, and opening from it says what is wrong.
    workspace.store.list().then(setRecords, () => {});
  }, [workspace, changes]);

  // Deleting a project takes away the button that had the focus.
  useEffect(() => {
    if (document.activeElement === document.body)
      root.current?.querySelector<HTMLElement>('button:enabled')?.focus();
  }, [records]);

  return (
    <div ref={root} className={styles.projects}>
      {records.length === 0 && <p className={styles.hint}>This browser has no projects yet.</p>}
      <ul>
        {records
          .toSorted((a, b) => b.modified - a.modified)
          .map((record, index) => {
            const problem = findRecordProblem(record);
            const isOpen = record.id === openId;
            return (
              <li key={record.id}>
                <div className={styles.project}>
                  <button
                    id={`${id}-${index}`}
                    type="button"
                    disabled={problem !== undefined}
                    aria-describedby={`${id}-${index}-about`}
                    onClick={() => onOpen(record.id)}
                  >
                    {typeof record.name === 'string' ? record.name : 'Unknown'}
                  </button>
                  <p id={`${id}-${index}-about`} className={styles.hint}>
                    {problem?.message ?? (isOpen ? 'In use · ' : '') + describe(record)}
                  </p>
                </div>
                {!problem && !isOpen && (
                  <button
                    type="button"
                    data-variant="quiet"
                    className={styles.remove}
                    title="Delete"
                    aria-label="Delete"
                    aria-describedby={`${id}-${index}`}
                    onClick={() => void onDelete(record)}
                  >
                    <Icon name="bin" />
                  </button>
                )}
              </li>
            );
          })}
      </ul>
      <DialogActions onCancel={onCancel} />
    </div>
  );
}
