import type { UseQueryResult } from '@tanstack/react-query';
import { useWords } from './words.ts';

/** Says that a query's data has not come, or could not be brought up to date. */
export function Waiting({ query }: { readonly query: UseQueryResult }) {
  const t = useWords();
  if (query.isSuccess) return null;
  return query.isError ? (
    <p role="alert" className="text-danger">
      {t('failed')}{' '}
      <button className="cursor-pointer text-accent underline" onClick={() => query.refetch()}>
        {t('retry')}
      </button>
    </p>
  ) : (
    <p role="status" className="text-muted">
      {t('loading')}
    </p>
  );
}
