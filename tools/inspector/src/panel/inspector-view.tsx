import { useEffect, useId } from 'react';
import { useStore } from 'zustand';
import { GraphView } from '../graph/graph-view.tsx';
import { LogView } from '../log/log-view.tsx';
import { ModulesView } from '../modules/modules-view.tsx';
import { Outlines } from '../regions/outlines.tsx';
import { RegionsView } from '../regions/regions-view.tsx';
import { ServicesView } from '../services/services-view.tsx';
import type { InspectorViewModel } from './create-inspector-view-model.ts';
import styles from './panel.module.css';
import { TabList } from './tab-list.tsx';
import { useDismissal } from './use-dismissal.ts';

interface Props {
  readonly model: InspectorViewModel;
}

/** All watching belongs to the panel's components, so a closed inspector does no work. */
export function InspectorView({ model }: Props) {
  return useStore(model.store, ({ open }) => open) ? <Panel model={model} /> : null;
}

function Panel({ model }: Props) {
  const { tab, tall, outlines } = useStore(model.store);
  const panel = useDismissal(model.close);
  const panelId = useId();
  useEffect(() => model.log.record(), [model]);

  return (
    <div className={styles.dock} data-tall={tall}>
      {outlines && <Outlines />}
      <div ref={panel} role="dialog" aria-label="Inspector" tabIndex={-1} className={styles.panel}>
        <div className={styles.head}>
          <h2>Inspector</h2>
          <TabList panelId={panelId} selected={tab} select={model.select} />
          <label>
            <input
              type="checkbox"
              checked={outlines}
              onChange={(event) => model.setOutlines(event.target.checked)}
            />
            Outlines
          </label>
          <button
            type="button"
            aria-label={tall ? 'Shrink' : 'Expand'}
            title={tall ? 'Shrink' : 'Expand'}
            onClick={model.toggleHeight}
          >
            {tall ? '↓' : '↑'}
          </button>
          <button type="button" aria-label="Close" title="Close (Escape)" onClick={model.close}>
            ✕
          </button>
        </div>
        <div key={tab} id={panelId} role="tabpanel" aria-label={tab} tabIndex={0} className={styles.body}>
          {tab === 'Modules' && <ModulesView unload={model.unload} />}
          {tab === 'Graph' && <GraphView />}
          {tab === 'Regions' && <RegionsView />}
          {tab === 'Log' && <LogView log={model.log} />}
          {tab === 'Services' && <ServicesView />}
        </div>
      </div>
    </div>
  );
}
