import type { KeyboardEvent } from 'react';
import { tabs, type Tab } from './create-inspector-view-model.ts';
import styles from './panel.module.css';

interface Props {
  readonly panelId: string;
  readonly selected: Tab;
  readonly select: (tab: Tab) => void;
}

export function TabList({ panelId, selected, select }: Props) {
  function move(event: KeyboardEvent<HTMLElement>) {
    const at = tabs.indexOf(selected);
    const targets: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: (at + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const tab = tabs.at(targets[event.key] ?? tabs.length);
    if (!tab) return;
    event.preventDefault();
    select(tab);
    event.currentTarget.querySelectorAll('button')[tabs.indexOf(tab)]?.focus();
  }

  return (
    <div role="tablist" aria-label="Inspector views" className={styles.tabs} onKeyDown={move}>
      {tabs.map((tab) => (
        <button
          key={tab}
          type="button"
          role="tab"
          aria-selected={tab === selected}
          aria-controls={panelId}
          tabIndex={tab === selected ? 0 : -1}
          onClick={() => select(tab)}
        >
          {tab}
        </button>
      ))}
    </div>
  );
}
