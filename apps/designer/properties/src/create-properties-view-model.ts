import {
  controlTypes,
  fieldChanged,
  fieldSelected,
  followDesigner,
  type PropertyDefinition,
} from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';

export function createPropertiesViewModel(context: ModuleContext) {
  const selection = followDesigner(context, fieldSelected);

  function change(
    { name: property, default: fallback }: PropertyDefinition,
    newValue: string,
    continues: boolean,
  ) {
    const { latest } = selection.getState();
    const oldValue = latest?.control.properties[property] ?? fallback;
    if (!latest || oldValue === newValue) return;
    const { fileId, control } = latest;
    context.events.publish(fieldChanged, {
      fileId,
      controlId: control.id,
      property,
      oldValue,
      newValue,
      continues,
    });
  }

  return { selection, change, types: context.services.collection(controlTypes) };
}

export type PropertiesViewModel = ReturnType<typeof createPropertiesViewModel>;
