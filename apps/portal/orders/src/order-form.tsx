import { useModuleContext } from '@mullion/infrastructure/react';
import { explainSaveFailure, type Order } from '@mullion/portal';
import { Alert, Button, MenuItem, Paper, Stack, Typography } from '@mui/material';
import { useRef } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { Link as RouterLink, useNavigate } from 'react-router';
import { Conflicts } from './conflicts.tsx';
import { Field } from './field.tsx';
import { listDifferences, toFields, type Fields } from './fields.ts';
import { LeaveGuard } from './leave-guard.tsx';
import { useConflicts } from './use-conflicts.ts';
import { useSave } from './use-save.ts';
import { useWords } from './words.ts';

export function OrderForm({ order }: { readonly order: Order }) {
  const t = useWords();
  const navigate = useNavigate();
  const { notify } = useModuleContext();
  const saved = toFields(order);
  // When the order changes elsewhere, the fields that the user has not edited follow it.
  const { control, handleSubmit, reset, resetField, setFocus, formState } = useForm<Fields>({
    values: saved,
    resetOptions: { keepDirtyValues: true, keepErrors: true },
  });
  const typed = { ...saved, ...useWatch({ control }) };
  const conflicts = useConflicts(typed, saved, formState.dirtyFields);
  const save = useSave(order);
  const failure = save.error && explainSaveFailure(save.error);
  const hasLeft = useRef(false);

  function submit(fields: Fields) {
    if (save.isPending) return;
    hasLeft.current = false;
    save
      // Unlike those of `useMutation`, this callback does not run once the user has gone on to another page.
      .mutateAsync(fields, { onSuccess: () => void navigate(`/${order.id}`, { replace: true }) })
      .catch(() => hasLeft.current && notify(t('leftUnsaved', { id: order.id })));
  }

  function discard() {
    hasLeft.current = true;
    reset(saved, { keepDirtyValues: false, keepErrors: false });
    save.reset();
  }

  function takeTheirs() {
    if (save.isPending) return;
    for (const name of conflicts) {
      resetField(name);
      setFocus(name);
    }
    save.reset();
  }

  const shared = { control, readOnly: save.isPending };
  return (
    <>
      <Typography variant="h1">{t('editOrder', { id: order.id })}</Typography>
      <Paper
        component="form"
        variant="outlined"
        noValidate
        onSubmit={(event) => handleSubmit(submit)(event)}
        sx={{ display: 'grid', gap: 3, p: { xs: 2, sm: 3 } }}
      >
        <Field
          {...shared}
          name="quantity"
          inputMode="numeric"
          rule={{ pattern: /^\s*[1-9]\d{0,2}\s*$/, advice: t('badQuantity') }}
        />
        <Field {...shared} name="status" select>
          {(['open', 'shipped', 'cancelled'] as const).map((each) => (
            <MenuItem key={each} value={each}>
              {t(each)}
            </MenuItem>
          ))}
        </Field>
        <Field {...shared} name="address" rule={{ pattern: /\S/, advice: t('noAddress') }} />
        <Field {...shared} name="note" multiline minRows={3} />
        {conflicts.length > 0 && <Conflicts names={conflicts} theirs={saved} onUseTheirs={takeTheirs} />}
        {failure && !(failure === 'conflict' && conflicts.length > 0) && (
          <Alert severity="error" variant="outlined">
            {t(failure === 'unconfirmed' ? failure : 'notSaved')}
          </Alert>
        )}
        <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1 }}>
          <Button type="submit" variant="contained" aria-disabled={save.isPending}>
            {t('save')}
          </Button>
          <Button component={RouterLink} to={`/${order.id}`}>
            {t('cancel')}
          </Button>
          <Typography role="status" sx={{ color: 'text.secondary' }}>
            {save.isPending && t('saving')}
          </Typography>
        </Stack>
      </Paper>
      <LeaveGuard
        isOn={listDifferences(typed, saved).length > 0}
        isSaving={save.isPending}
        onDiscard={discard}
      />
    </>
  );
}
