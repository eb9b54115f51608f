import { Tabs, type RegionAdapter, type RegionAdapterProps } from '@mullion/infrastructure/react';
import styles from './shell.module.css';

function Toolbar(props: RegionAdapterProps) {
  if (props.views.length === 0) return null;
  return (
    <section aria-label={props.label} className={styles.toolbar}>
      <Tabs {...props} render={(view) => <div className={styles.tools}>{props.render(view)}</div>} />
    </section>
  );
}

/** Shows each view as a tab whose controls stand in a row. */
export const toolbarAdapter: RegionAdapter = { activation: 'tabs', component: Toolbar };
