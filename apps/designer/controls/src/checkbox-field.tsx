import type { ControlType } from '@mullion/designer';
import styles from './controls.module.css';

export const checkboxField: ControlType = {
  type: 'CheckboxField',
  description: 'Checkbox',
  category: 'Input',
  icon: 'M2.5 2.5h11v11h-11zM5.2 8.2l2 2 3.6-4.2',
  properties: [
    { name: 'label', label: 'Label', kind: 'text', default: 'Checkbox' },
    { name: 'checked', label: 'Checked', kind: 'boolean', default: 'false' },
  ],

  renderer: ({ properties: { label, checked } }) => (
    <div className={styles.row}>
      <span className={styles.checkbox} data-checked={checked} />
      <span>{label}</span>
    </div>
  ),

  toJava: ({ label = '', checked }, java) => ({
    className: 'net.rim.device.api.ui.component.CheckboxField',
    calls: [`setLabel(${java.string(label)})`, `setChecked(${checked === 'true'})`],
  }),
};
