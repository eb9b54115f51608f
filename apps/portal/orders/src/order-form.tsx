import { ApiError, request, type Order, type OrderChanges } from '@mullion/portal';
import { Alert, Button, MenuItem, Paper, Stack, TextField, Typography } from '@mui/material';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useRef } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { Link as RouterLink, useNavigate } from 'react-router';
import { LeaveGuard } from './leave-guard.tsx';
import { useWords } from './words.ts';

type Fields = Omit<OrderChanges, 'quantity'> & { readonly quantity: string };

export function OrderForm({ order }: { readonly order: Order }) {
  const t = useWords();
  const navigate = useNavigate();
  const client = useQueryClient();
  const { status, address, note } = order;
  const { control, register, handleSubmit, reset, formState } = useForm<Fields>({
    defaultValues: { quantity: String(order.quantity), status, address, note },
  });
  const { errors, isDirty } = formState;

  // The revision that the form began with. Only after a conflict, which the user is told of, does it move on.
  const revision = useRef(order.revision);
  const path = `orders/${order.id}`;
  const isConflict = (error: Error | null) => error instanceof ApiError && error.status === 409;
  const save = useMutation({
    mutationKey: ['order'],
    mutationFn: (fields: Fields) =>
      request<Order>(path, 'PUT', {
        ...fields,
        quantity: Number(fields.quantity),
        revision: revision.current,
      }),
    onSuccess(saved) {
      client.setQueryData(['order', String(saved.id)], saved);
      for (const key of ['orders', 'revenue']) void client.invalidateQueries({ queryKey: [key] });
      void navigate(`/${order.id}`, { replace: true });
    },
    onError: async (error) => isConflict(error) && (revision.current = (await request<Order>(path)).revision),
  });

  function submit(fields: Fields) {
    if (!save.isPending) save.mutate(fields);
  }

  return (
    <>
      <Typography variant="h1">{t('editOrder', { id: order.id })}</Typography>
      <Paper
        component="form"
        variant="outlined"
        noValidate
        onSubmit={handleSubmit(submit)}
        sx={{ display: 'grid', gap: 3, p: { xs: 2, sm: 3 } }}
      >
        <TextField
          label={t('quantity')}
          slotProps={{ htmlInput: { inputMode: 'numeric' } }}
          error={Boolean(errors.quantity)}
          helperText={errors.quantity && t('badQuantity')}
          {...register('quantity', { validate: (text) => /^[1-9]\d{0,2}$/.test(text.trim()) })}
        />
        <Controller
          name="status"
          control={control}
          render={({ field }) => (
            <TextField select label={t('status')} {...field}>
              {(['open', 'shipped', 'cancelled'] as const).map((each) => (
                <MenuItem key={each} value={each}>
                  {t(each)}
                </MenuItem>
              ))}
            </TextField>
          )}
        />
        <TextField
          label={t('address')}
          error={Boolean(errors.address)}
          helperText={errors.address && t('noAddress')}
          {...register('address', { validate: (text) => text.trim() !== '' })}
        />
        <TextField label={t('note')} multiline minRows={3} {...register('note')} />
        {save.isError && <Alert severity="error">{t(isConflict(save.error) ? 'conflict' : 'failed')}</Alert>}
        <Stack direction="row" spacing={1}>
          <Button type="submit" variant="contained">
            {t('save')}
          </Button>
          <Button component={RouterLink} to={`/${order.id}`}>
            {t('cancel')}
          </Button>
        </Stack>
      </Paper>
      <LeaveGuard isOn={isDirty} onDiscard={() => reset()} />
    </>
  );
}
