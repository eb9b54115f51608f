import { TextField, type TextFieldProps } from '@mui/material';
import { useController, type Control } from 'react-hook-form';
import type { FieldName, Fields } from './fields.ts';
import { useWords } from './words.ts';

type FieldProps = Pick<TextFieldProps, 'select' | 'multiline' | 'minRows' | 'inputMode' | 'children'> & {
  readonly name: FieldName;
  readonly control: Control<Fields>;
  readonly readOnly: boolean;
  readonly rule?: { readonly pattern: RegExp; readonly advice: string };
};

export function Field({ name, control, readOnly, rule, inputMode, ...rest }: FieldProps) {
  const t = useWords();
  const { field, fieldState } = useController({
    name,
    control,
    rules: { validate: (text) => rule?.pattern.test(text) ?? true },
  });
  const { ref, ...binding } = field;
  return (
    <TextField
      {...rest}
      {...binding}
      inputRef={ref}
      label={t(name)}
      error={fieldState.invalid}
      helperText={fieldState.invalid && rule?.advice}
      // Not `disabled`, which would take the focus away.
      slotProps={{ input: { readOnly }, htmlInput: { inputMode } }}
      sx={{ bgcolor: readOnly ? 'action.hover' : undefined }}
    />
  );
}
