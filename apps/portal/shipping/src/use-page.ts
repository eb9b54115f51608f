import { useEffect, useState } from 'react';

/** The number of the page. It is in the address, so a reload, Back and a new release keep it. */
export function usePage(basePath = location.pathname) {
  // While another view shows, the address is that view's.
  const read = () =>
    location.pathname.startsWith(basePath)
      ? Number(new URLSearchParams(location.search).get('page')) || 0
      : undefined;
  const [page, setPage] = useState(read() ?? 0);

  useEffect(() => {
    const follow = () => setPage((last) => read() ?? last);
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  });

  function turnTo(next: number) {
    history.pushState(null, '', `?page=${next}`);
    setPage(next);
  }
  return { page, turnTo };
}
