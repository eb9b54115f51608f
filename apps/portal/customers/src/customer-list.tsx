import { request, type Customer } from '@mullion/portal';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { Waiting } from './waiting.tsx';
import { useWords } from './words.ts';

export function CustomerList() {
  const t = useWords();
  const query = useQuery({
    queryKey: ['customers'],
    queryFn: () => request<Customer[]>('customers'),
  });
  return (
    <div className="grid gap-5">
      <h1 className="text-[1.75rem]/tight font-bold">{t('customers')}</h1>
      <Waiting query={query} />
      <ul className="grid gap-3 sm:grid-cols-2 xl:grid-cols-3">
        {query.data?.map(({ id, name, city }) => (
          <li key={id}>
            <Link
              to="/$id"
              params={{ id: String(id) }}
              className="flex items-center gap-3 rounded-lg border border-line bg-surface p-3 hover:border-accent"
            >
              <span
                aria-hidden
                className="grid size-10 shrink-0 place-items-center rounded-full bg-accent-soft text-sm font-semibold text-accent"
              >
                {name.replace(/(\S)\S*\s*/g, '$1')}
              </span>
              <span className="grid">
                <span className="font-semibold">{name}</span>
                <span className="text-sm text-muted">{city}</span>
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
