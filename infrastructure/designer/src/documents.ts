import { defineEvent } from '@mullion/infrastructure';
import type { Control } from './control.ts';

export interface ActiveScreen {
  readonly fileId: string;
  readonly screen: Control;
}

export interface SelectedField {
  readonly fileId: string;
  /** The screen's root when no control is selected. */
  readonly control: Control;
  /** The paths of the project's images, for a property to choose from. */
  readonly images: readonly string[];
}

export interface FieldChange {
  readonly fileId: string;
  readonly controlId: string;
  readonly property: string;
  readonly oldValue: string;
  readonly newValue: string;
  /** It goes on from the change before, as a keystroke does, and one Undo takes back both. */
  readonly continues: boolean;
}

/** Designer publishes it on a tab switch and after each edit; with nothing while no screen is active. */
export const documentChanged = defineEvent<ActiveScreen | undefined>('designer/document-changed', {
  retain: true,
});

/** Designer publishes it when another control is selected, and when the selected one has changed. */
export const fieldSelected = defineEvent<SelectedField | undefined>('designer/field-selected', {
  retain: true,
});

/** The user changed a property. Designer applies it, which makes the document dirty. */
export const fieldChanged = defineEvent<FieldChange>('designer/field-changed');
