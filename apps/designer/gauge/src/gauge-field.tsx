import type { Control, ControlType } from '@mullion/designer';
import styles from './gauge-field.module.css';

const className = 'net.rim.device.api.ui.component.GaugeField';
const largest = 1_000_000;

/** The device throws for a value outside the gauge's range. */
function readRange(properties: Control['properties']) {
  const maximum = Number(properties.maximum);
  return { maximum, value: Math.min(Number(properties.value), maximum) };
}

export const gaugeField: ControlType = {
  type: 'GaugeField',
  description: 'Gauge',
  category: 'Display',
  icon: 'M1.5 5.5h13v5h-13zM4 5.5v5M6.5 5.5v5M9 5.5v5',
  properties: [
    { name: 'label', label: 'Label', kind: 'text', default: 'Progress: ' },
    { name: 'value', label: 'Value', kind: 'integer', min: 0, max: largest, default: '50' },
    { name: 'maximum', label: 'Maximum', kind: 'integer', min: 1, max: largest, default: '100' },
    {
      name: 'caption',
      label: 'Caption',
      kind: 'choice',
      options: ['percent', 'number', 'none'],
      default: 'percent',
    },
  ],

  findProblems: ({ value, maximum }) =>
    Number(value) > Number(maximum)
      ? [{ name: 'value', message: `Value is ${value}, which is above Maximum. ${maximum} is used.` }]
      : [],

  renderer({ properties }) {
    const { value, maximum } = readRange(properties);
    const percent = `${Math.round((100 * value) / maximum)}%`;
    return (
      <div className={styles.gauge}>
        <span>{properties.label}</span>
        <span className={styles.track}>
          <span className={styles.fill} style={{ width: percent }} />
        </span>
        {properties.caption !== 'none' && <span>{properties.caption === 'percent' ? percent : value}</span>}
      </div>
    );
  },

  toJava(properties, java) {
    const { label = '', caption } = properties;
    const { value, maximum } = readRange(properties);
    const bit = caption === 'percent' ? 'PERCENT' : caption === 'none' && 'NO_TEXT';
    const style = bit ? `${java.use(className)}.${bit}` : '0';
    return { className, constructorArguments: [java.string(label), '0', `${maximum}`, `${value}`, style] };
  },
};
