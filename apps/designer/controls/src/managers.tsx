import type { ControlType } from '@mullion/designer';
import { alignmentArguments, alignmentProperty } from './alignment.ts';
import styles from './controls.module.css';

function defineManager(direction: 'Vertical' | 'Horizontal', icon: string): ControlType {
  const type = `${direction}FieldManager`;
  return {
    type,
    icon,
    description: `${direction} manager`,
    category: 'Managers',
    isManager: true,
    properties: [alignmentProperty],

    renderer: ({ properties, children }) => (
      <div className={styles.manager} data-direction={direction} data-alignment={properties.alignment}>
        {children}
      </div>
    ),

    toJava: ({ alignment }, java) => ({
      className: `net.rim.device.api.ui.container.${type}`,
      constructorArguments: alignmentArguments(alignment, java),
    }),
  };
}

export const verticalFieldManager = defineManager('Vertical', 'M2.5 2.5h11v4h-11zM2.5 9.5h11v4h-11z');
export const horizontalFieldManager = defineManager('Horizontal', 'M2.5 2.5h4v11h-4zM9.5 2.5h4v11h-4z');
