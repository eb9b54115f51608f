import { ApiError, request, type Order } from '@mullion/portal';
import { Alert, LinearProgress, Link, Stack, Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ComponentType } from 'react';
import { Link as RouterLink, useParams } from 'react-router';
import { LoadFailure } from './load-failure.tsx';
import { useWords } from './words.ts';

/** Loads the order that the path names. */
export function OrderPage({ as: Content }: { readonly as: ComponentType<{ readonly order: Order }> }) {
  const t = useWords();
  const { id = '' } = useParams();
  const { data, error, refetch } = useQuery({
    queryKey: ['order', id],
    queryFn: () => request<Order>(`orders/${encodeURIComponent(id)}`),
  });
  const isMissing = error instanceof ApiError && error.status === 404;

  return (
    <Stack spacing={2} sx={{ maxWidth: '40rem' }}>
      <Link component={RouterLink} to="/" sx={{ alignSelf: 'start' }}>
        {t('all')}
      </Link>
      {data && <Content key={data.id} order={data} />}
      {!data && error && <Typography variant="h1">{t('order', { id })}</Typography>}
      {isMissing && (
        <Alert severity="error" variant="outlined">
          {t('missing')}
        </Alert>
      )}
      {error && !isMissing && <LoadFailure isStale={Boolean(data)} retry={refetch} />}
      {!data && !error && <LinearProgress aria-label={t('loading')} />}
    </Stack>
  );
}
