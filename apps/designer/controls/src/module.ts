import { addControlType } from '@mullion/designer';
import { defineModule } from '@mullion/infrastructure';
import { bitmapField } from './bitmap-field.tsx';
import { buttonField } from './button-field.tsx';
import { checkboxField } from './checkbox-field.tsx';
import { basicEditField, passwordEditField } from './edit-fields.tsx';
import { labelField } from './label-field.tsx';
import { horizontalFieldManager, verticalFieldManager } from './managers.tsx';
import { objectChoiceField } from './object-choice-field.tsx';
import { separatorField } from './separator-field.tsx';

const types = [
  labelField,
  buttonField,
  basicEditField,
  passwordEditField,
  checkboxField,
  objectChoiceField,
  bitmapField,
  separatorField,
  verticalFieldManager,
  horizontalFieldManager,
];

export const controlsModule = defineModule({
  activate(context) {
    for (const type of types) addControlType(context, type);
  },
});
