import type { ControlType } from '@mullion/designer';
import styles from './controls.module.css';

export const separatorField: ControlType = {
  type: 'SeparatorField',
  description: 'Separator',
  category: 'Display',
  icon: 'M2 8h12',
  properties: [],
  renderer: () => <div className={styles.separator} />,
  toJava: () => ({ className: 'net.rim.device.api.ui.component.SeparatorField' }),
};
