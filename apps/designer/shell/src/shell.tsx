import { MenuBar } from '@mullion/design/menu-bar';
import {
  designerRegion,
  explorerRegion,
  layoutRegion,
  propertiesRegion,
  toolboxRegion,
} from '@mullion/designer';
import type { RegionToken } from '@mullion/infrastructure';
import { Region } from '@mullion/infrastructure/react';
import { useStore } from 'zustand';
import type { ShellViewModel } from './create-shell-view-model.ts';
import styles from './shell.module.css';
import { Splitter } from './splitter.tsx';
import { StartPage } from './start-page.tsx';
import { Toolbar } from './toolbar.tsx';

/** In a narrower panel the fields and tools don't fit. */
const sideWidth = (percent: number) => `max(12rem, ${percent}%)`;

function Panel({ title, region }: { readonly title: string; readonly region: RegionToken }) {
  return (
    <section aria-label={title} className={styles.panel}>
      <h2>{title}</h2>
      <Region name={region} className={styles.region} />
    </section>
  );
}

export function Shell({ model }: { readonly model: ShellViewModel }) {
  const project = useStore(model.workspace, (workspace) => workspace.project);
  const { left, right, explorer, toolbox } = useStore(model.sizes);
  const resize = model.sizes.setState;

  return (
    <div className={styles.page}>
      <header className={styles.header}>
        <h1>Screen Designer</h1>
        <MenuBar />
        <Toolbar />
        {project && (
          <p className={styles.device}>
            {project.device} · OS {project.osVersion} · {project.surface.width} × {project.surface.height}
          </p>
        )}
      </header>
      <main
        className={styles.workbench}
        data-empty={!project}
        style={{ gridTemplateColumns: `${sideWidth(left)} auto minmax(0, 1fr) auto ${sideWidth(right)}` }}
      >
        <div className={styles.column} style={{ gridTemplateRows: `${explorer}% auto minmax(0, 1fr)` }}>
          <Panel title="Explorer" region={explorerRegion} />
          <Splitter
            label="Upper left height"
            from="top"
            value={explorer}
            onChange={(explorer) => resize({ explorer })}
          />
          <Panel title="Layout" region={layoutRegion} />
        </div>
        <Splitter label="Left width" from="left" value={left} onChange={(left) => resize({ left })} />
        <section aria-label="Designer" className={styles.middle}>
          {!project && <StartPage model={model} />}
          <Region name={designerRegion} className={styles.region} />
        </section>
        <Splitter label="Right width" from="right" value={right} onChange={(right) => resize({ right })} />
        <div className={styles.column} style={{ gridTemplateRows: `${toolbox}% auto minmax(0, 1fr)` }}>
          <Panel title="Toolbox" region={toolboxRegion} />
          <Splitter
            label="Upper right height"
            from="top"
            value={toolbox}
            onChange={(toolbox) => resize({ toolbox })}
          />
          <Panel title="Properties" region={propertiesRegion} />
        </div>
      </main>
    </div>
  );
}
