import { useStore } from 'zustand';
import { CommandButton } from './command-button.tsx';
import type { ShellViewModel } from './create-shell-view-model.ts';
import styles from './shell.module.css';

export function StartPage({ model }: { readonly model: ShellViewModel }) {
  const { projects, isWaiting } = useStore(model.workspace);
  return (
    <div className={styles.start}>
      <svg aria-hidden viewBox="0 0 96 132" width="96" height="132">
        <rect
          x="2"
          y="2"
          width="92"
          height="128"
          rx="16"
          fill="var(--color-display)"
          stroke="var(--color-border-strong)"
        />
        <rect x="10" y="16" width="76" height="60" rx="3" fill="#fff" />
        <path d="M19 28h36M19 41h58" stroke="#b9bfcc" strokeWidth="5" strokeLinecap="round" />
        <rect x="49" y="54" width="30" height="14" rx="4" fill="#2f49c9" />
        <path d="M13 91h72M13 102h72M22 113h54" stroke="#6e758a" strokeWidth="7" strokeDasharray="7 2" />
      </svg>
      <h2>Draw a screen, take away its Java</h2>
      <p>Arrange BlackBerry controls on a device-sized surface. Your projects stay in this browser.</p>
      <div>
        <CommandButton command={model.newProject} data-variant="primary">
          New Project
        </CommandButton>
        <CommandButton command={model.openSample}>Try the sample project</CommandButton>
      </div>
      <div>
        <CommandButton command={model.openProject} data-variant="quiet">
          Open Project
        </CommandButton>
        <CommandButton command={model.importProject} data-variant="quiet">
          Import Project
        </CommandButton>
      </div>
      <p role="status">
        {isWaiting
          ? 'Loading…'
          : !projects && 'Projects are out of reach until Explorer runs. Nothing stored is lost.'}
      </p>
    </div>
  );
}
