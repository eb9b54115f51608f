import { applicationRegion, companyRegion } from '@mullion/calculator';
import type { ShellProps } from '@mullion/host';
import { Region } from '@mullion/infrastructure/react';
import styles from './shell.module.css';
import { useLayout } from './use-layout.ts';
import { Workspace } from './workspace.tsx';

export function Shell({ settings }: ShellProps) {
  const layout = useLayout(settings.layout);
  // Keyed, so that a change of layout moves the parts and mounts no view again.
  const parts = {
    logos: (
      <header key="logos" className={styles.logos}>
        <Region name={companyRegion} className={styles.company} />
        <Region name={applicationRegion} className={styles.application} />
      </header>
    ),
    workspace: <Workspace key="workspace" />,
  };

  return <div className={styles.page}>{layout.parts.map((part) => parts[part])}</div>;
}
