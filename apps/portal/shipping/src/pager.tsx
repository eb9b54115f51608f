import type { Order, Page } from '@mullion/portal';
import type { Words } from './use-words.ts';

interface PagerProps {
  readonly list: Page<Order>;
  readonly words: Words;
  onTurn(page: number): void;
}

export function Pager({ list: { items, total, page, pageSize }, words, onTurn }: PagerProps) {
  if (total <= pageSize) return null;
  const before = page * pageSize;
  const last = before + items.length;
  return (
    <nav aria-label={words.pages}>
      <span>{words.range(words.count(before + 1), words.count(last), words.count(total))}</span>
      <button disabled={page === 0} onClick={() => onTurn(page - 1)}>
        {words.previous}
      </button>
      <button disabled={last === total} onClick={() => onTurn(page + 1)}>
        {words.next}
      </button>
    </nav>
  );
}
