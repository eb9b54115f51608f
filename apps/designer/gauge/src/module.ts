import { addControlType } from '@mullion/designer';
import { defineModule } from '@mullion/infrastructure';
import { gaugeField } from './gauge-field.tsx';

export const gaugeModule = defineModule({
  activate(context) {
    addControlType(context, gaugeField);
  },
});
