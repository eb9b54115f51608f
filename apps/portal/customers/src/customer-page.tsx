import { ApiError, request, useFormats, type Customer, type Order, type Page } from '@mullion/portal';
import * as Tabs from '@radix-ui/react-tabs';
import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate, useParams, useSearch } from '@tanstack/react-router';
import { Waiting } from './waiting.tsx';
import { useWords } from './words.ts';

const link = 'text-accent underline';
const tab =
  '-mb-px cursor-pointer border-b-2 border-transparent px-4 py-3 text-muted data-[state=active]:border-accent data-[state=active]:text-accent';

export function Missing() {
  return <h1 className="text-[1.75rem]/tight font-bold">{useWords()('missing')}</h1>;
}

function Orders({ customer }: { readonly customer: Customer }) {
  const t = useWords();
  const { money, day } = useFormats();
  const query = useQuery({
    queryKey: ['orders', { customer: customer.id }],
    queryFn: () => request<Page<Order>>(`orders?customer=${customer.id}`),
  });
  if (!query.isSuccess) return <Waiting query={query} />;
  if (query.data.total === 0) return <p>{t('noOrders')}</p>;
  return (
    <ul className="divide-y divide-line">
      {query.data.items.map(({ id, date, quantity, unitCents }) => (
        <li key={id} className="grid grid-cols-[1fr_auto] gap-x-4 py-2 sm:grid-cols-3">
          {/* Another team's page, so it is a plain link and not the router's. */}
          <a className={`${link} justify-self-start`} href={`/orders/${id}`}>
            {t('order', { id })}
          </a>
          <span className="text-muted max-sm:hidden">{day(date)}</span>
          <span className="text-end tabular-nums">{money(quantity * unitCents)}</span>
        </li>
      ))}
    </ul>
  );
}

export function CustomerPage() {
  const t = useWords();
  const { id = '' } = useParams({ strict: false });
  // In the address, the chosen tab outlasts a reload and a new release.
  const { tab: shown = 'orders' } = useSearch({ strict: false });
  const navigate = useNavigate();
  const show = (name: string) =>
    void navigate({
      to: '/$id',
      params: { id },
      search: name === 'contact' ? { tab: name } : {},
      replace: true,
      resetScroll: false,
    });
  const query = useQuery({
    queryKey: ['customer', id],
    queryFn: () => request<Customer>(`customers/${encodeURIComponent(id)}`),
  });
  const { data, error } = query;
  return (
    <div className="grid max-w-160 gap-4">
      <Link to="/" activeOptions={{ exact: true }} className={`${link} justify-self-start`}>
        {t('all')}
      </Link>
      {error instanceof ApiError && error.status === 404 ? <Missing /> : <Waiting query={query} />}
      {data && (
        <>
          <h1 className="text-[1.75rem]/tight font-bold">{data.name}</h1>
          <Tabs.Root value={shown} onValueChange={show} className="rounded-lg border border-line bg-surface">
            <Tabs.List aria-label={data.name} className="border-b border-line">
              <Tabs.Trigger value="orders" className={tab}>
                {t('orders')}
              </Tabs.Trigger>
              <Tabs.Trigger value="contact" className={tab}>
                {t('contact')}
              </Tabs.Trigger>
            </Tabs.List>
            <Tabs.Content value="orders" className="px-4 py-2">
              <Orders customer={data} />
            </Tabs.Content>
            <Tabs.Content value="contact" className="p-4">
              <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-2">
                <dt className="text-muted">{t('city')}</dt>
                <dd>{data.city}</dd>
                <dt className="text-muted">{t('email')}</dt>
                <dd className="wrap-anywhere">{data.email}</dd>
              </dl>
            </Tabs.Content>
          </Tabs.Root>
        </>
      )}
    </div>
  );
}
