import type { JavaWriter, PropertyDefinition } from '@mullion/designer';

export const alignmentProperty: PropertyDefinition = {
  name: 'alignment',
  label: 'Alignment',
  kind: 'choice',
  options: ['left', 'center', 'right'],
  default: 'left',
};

/** The style bit for a constructor, or nothing for the left, which is the device's default. */
export function alignmentArguments(alignment: string | undefined, java: JavaWriter): string[] {
  if (alignment !== 'center' && alignment !== 'right') return [];
  return [
    `${java.use('net.rim.device.api.ui.Field')}.${alignment === 'right' ? 'FIELD_RIGHT' : 'FIELD_HCENTER'}`,
  ];
}
