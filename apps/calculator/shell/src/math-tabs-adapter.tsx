import { Tabs, type RegionAdapter, type RegionAdapterProps } from '@mullion/infrastructure/react';
import styles from './math-tabs-adapter.module.css';

function MathTabs(props: RegionAdapterProps) {
  return (
    <div className={styles.tabs}>
      <Tabs {...props} />
    </div>
  );
}

/** Shows a region as tabs, in a frame that has its size before any module has arrived. */
export const mathTabsAdapter: RegionAdapter = { activation: 'tabs', component: MathTabs };
