import type { Control, ControlType } from '@mullion/designer';
import styles from './controls.module.css';

/** The index is kept within the choices, as the device throws for any other. */
function readChoices({ choices = '', selectedIndex }: Control['properties']) {
  const all = choices.split(/\r\n?|\n/).filter((line) => line !== '');
  return { all, index: Math.max(0, Math.min(Number(selectedIndex), all.length - 1)) };
}

export const objectChoiceField: ControlType = {
  type: 'ObjectChoiceField',
  description: 'Choice',
  category: 'Input',
  icon: 'M1.5 4h13v8h-13zM8.7 7.2l1.6 1.7 1.6-1.7',
  properties: [
    { name: 'label', label: 'Label', kind: 'text', default: 'Choice: ' },
    { name: 'choices', label: 'Choices', kind: 'lines', default: 'First\nSecond' },
    { name: 'selectedIndex', label: 'Selected index', kind: 'integer', min: 0, max: 9999, default: '0' },
  ],

  findProblems(properties) {
    const { all, index } = readChoices(properties);
    const hasGap = /(^|\n)\n+[^\n]/.test(properties.choices?.replace(/\r\n?/g, '\n') ?? '');
    const excess = `Selected index is ${properties.selectedIndex}, but there are ${all.length} choices, counted from 0. ${index} is used.`;
    return [
      ...(hasGap
        ? [{ name: 'choices', message: 'Choices has empty lines, which are left out, and not counted.' }]
        : []),
      ...(index === Number(properties.selectedIndex) ? [] : [{ name: 'selectedIndex', message: excess }]),
    ];
  },

  renderer({ properties }) {
    const { all, index } = readChoices(properties);
    return (
      <div className={styles.row}>
        <span>{properties.label}</span>
        <span className={styles.choice}>{all[index]}</span>
      </div>
    );
  },

  toJava(properties, java) {
    const { all, index } = readChoices(properties);
    const calls = [`setLabel(${java.string(properties.label ?? '')})`];
    if (all.length > 0) {
      calls.push(
        `setChoices(new String[] { ${all.map((choice) => java.string(choice)).join(', ')} })`,
        `setSelectedIndex(${index})`,
      );
    }
    return { className: 'net.rim.device.api.ui.component.ObjectChoiceField', calls };
  },
};
