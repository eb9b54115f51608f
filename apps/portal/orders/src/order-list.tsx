import { request, useFormats, type Order, type Page } from '@mullion/portal';
import {
  LinearProgress,
  Link,
  Paper,
  Stack,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TablePagination,
  TableRow,
  Typography,
} from '@mui/material';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { Link as RouterLink, useSearchParams } from 'react-router';
import { LoadFailure } from './load-failure.tsx';
import { SearchField } from './search-field.tsx';
import { StatusChip } from './status-chip.tsx';
import { useWords } from './words.ts';

const wideOnly = { display: { xs: 'none', md: 'table-cell' } };

export function OrderList() {
  const t = useWords();
  const { money, day } = useFormats();
  const [query, setQuery] = useSearchParams();
  const search = query.get('search') ?? '';
  const page = Math.max(0, Math.floor(Number(query.get('page')) || 0));
  const { data, isError, refetch } = useQuery({
    queryKey: ['orders', { search, page }],
    queryFn: () => request<Page<Order>>(`orders?${new URLSearchParams({ search, page: String(page) })}`),
    placeholderData: keepPreviousData,
  });
  const heading = useRef<HTMLHeadingElement>(null);

  function turnTo(next: number) {
    setQuery({ ...(search && { search }), page: String(next) });
    // Only the query changes, so the host does not take it for a new page.
    heading.current?.focus({ preventScroll: true });
    scrollTo({ top: 0 });
  }

  return (
    <Stack spacing={2}>
      <Stack
        direction="row"
        sx={{ justifyContent: 'space-between', alignItems: 'center', flexWrap: 'wrap', gap: 2 }}
      >
        <Typography variant="h1" ref={heading} tabIndex={-1} sx={{ outline: 'none' }}>
          {t('orders')}
        </Typography>
        <SearchField
          label={t('search')}
          search={search}
          onSearch={(text) => setQuery(text ? { search: text } : {}, { replace: true })}
        />
      </Stack>
      {isError && <LoadFailure isStale={Boolean(data)} retry={refetch} />}
      {!data && !isError && <LinearProgress aria-label={t('loading')} />}
      {data?.total === 0 && <Typography role="status">{t('none')}</Typography>}
      {data && data.total > 0 && (
        <Paper variant="outlined">
          <TableContainer>
            <Table size="small" aria-label={t('orders')} sx={{ 'td, th': { px: { xs: 1, sm: 2 }, py: 1 } }}>
              <TableHead>
                <TableRow>
                  <TableCell>{t('number')}</TableCell>
                  <TableCell sx={wideOnly}>{t('date')}</TableCell>
                  <TableCell>{t('customer')}</TableCell>
                  <TableCell sx={wideOnly}>{t('product')}</TableCell>
                  <TableCell sx={wideOnly} align="right">
                    {t('total')}
                  </TableCell>
                  <TableCell>{t('status')}</TableCell>
                </TableRow>
              </TableHead>
              <TableBody>
                {data.items.map((order) => (
                  <TableRow key={order.id} hover>
                    <TableCell>
                      <Link
                        component={RouterLink}
                        to={String(order.id)}
                        aria-label={t('order', { id: order.id })}
                      >
                        {order.id}
                      </Link>
                    </TableCell>
                    <TableCell sx={wideOnly}>{day(order.date)}</TableCell>
                    <TableCell>{order.customer.name}</TableCell>
                    <TableCell sx={wideOnly}>{order.product}</TableCell>
                    <TableCell sx={wideOnly} align="right">
                      {money(order.quantity * order.unitCents)}
                    </TableCell>
                    <TableCell>
                      <StatusChip status={order.status} />
                    </TableCell>
                  </TableRow>
                ))}
              </TableBody>
            </Table>
          </TableContainer>
          <TablePagination
            component="div"
            count={data.total}
            page={data.page}
            rowsPerPage={data.pageSize}
            rowsPerPageOptions={[]}
            onPageChange={(_, next) => turnTo(next)}
          />
        </Paper>
      )}
    </Stack>
  );
}
