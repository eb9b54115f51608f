import { ApiError } from '@mullion/portal';
import { QueryClient } from '@tanstack/react-query';

export const queryClient = new QueryClient({
  // By default the library holds a request back while offline, shows nothing, and sends it when the network returns.
  // By then the user may have discarded the edit. With 'always' it fails at once, and the page says so.
  defaultOptions: {
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      staleTime: 30_000,
      retry: (count, error) => count < 2 && error instanceof ApiError && error.status === 0,
    },
    mutations: { networkMode: 'always' },
  },
});
