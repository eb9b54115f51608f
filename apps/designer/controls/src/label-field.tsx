import type { ControlType } from '@mullion/designer';
import { alignmentArguments, alignmentProperty } from './alignment.ts';
import styles from './controls.module.css';

const readRgb = (colour = '') => /^#([\da-f]{6})$/i.exec(colour)?.[1]?.toUpperCase();

export const labelField: ControlType = {
  type: 'LabelField',
  description: 'Label',
  category: 'Display',
  icon: 'M3.5 13 8 3l4.5 10M5.2 9.5h5.6',
  properties: [
    { name: 'text', label: 'Text', kind: 'text', default: 'Label' },
    { name: 'background', label: 'Background', kind: 'colour', default: '' },
    { name: 'opacity', label: 'Opacity', kind: 'integer', min: 0, max: 255, default: '255' },
    alignmentProperty,
  ],

  renderer({ properties: { text, background, opacity, alignment } }) {
    const rgb = readRgb(background);
    const backgroundColor = rgb && `rgb(from #${rgb} r g b / ${Number(opacity) / 255})`;
    return (
      <div className={styles.label} data-alignment={alignment} style={{ backgroundColor }}>
        {text}
      </div>
    );
  },

  toJava({ text = '', background, opacity, alignment }, java) {
    const rgb = readRgb(background);
    const style = alignmentArguments(alignment, java);
    const calls = [`setText(${java.string(text)})`];
    if (rgb) {
      const factory = java.use('net.rim.device.api.ui.decor.BackgroundFactory');
      calls.push(
        `setBackground(${factory}.createSolidTransparentBackground(0x${rgb}, ${java.integer(opacity, 0, 255)}))`,
      );
    }
    return {
      className: 'net.rim.device.api.ui.component.LabelField',
      // No constructor takes a style alone.
      constructorArguments: style.length > 0 ? [java.string(''), ...style] : [],
      calls,
    };
  },
};
