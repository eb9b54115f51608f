import {
  controlTypes,
  fieldChanged,
  fieldSelected,
  findAttribute,
  followDesigner,
  type PropertyDefinition,
} from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';

export function createPropertiesViewModel(context: ModuleContext) {
  const selection = followDesigner(context, fieldSelected);

  function change({ name, default: fallback }: PropertyDefinition, newValue: string, continues: boolean) {
    const { latest } = selection.getState();
    if (!latest) return;
    const { fileId, control } = latest;
    const property = findAttribute(control, name);
    const oldValue = control.properties[property] ?? fallback;
    if (oldValue === newValue) return;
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
