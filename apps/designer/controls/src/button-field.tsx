import type { ControlType } from '@mullion/designer';
import { alignmentArguments, alignmentProperty } from './alignment.ts';
import styles from './controls.module.css';

export const buttonField: ControlType = {
  type: 'ButtonField',
  description: 'Button',
  category: 'Input',
  icon: 'M4 4.5h8a2.5 2.5 0 0 1 2.5 2.5v2a2.5 2.5 0 0 1-2.5 2.5H4A2.5 2.5 0 0 1 1.5 9V7A2.5 2.5 0 0 1 4 4.5zM5.5 8h5',
  properties: [{ name: 'label', label: 'Label', kind: 'text', default: 'Button' }, alignmentProperty],

  renderer: ({ properties: { label, alignment } }) => (
    <div className={styles.button} data-alignment={alignment}>
      {label}
    </div>
  ),

  toJava: ({ label = '', alignment }, java) => ({
    className: 'net.rim.device.api.ui.component.ButtonField',
    constructorArguments: alignmentArguments(alignment, java),
    calls: [`setLabel(${java.string(label)})`],
  }),
};
