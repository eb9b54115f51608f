import { useViewContext } from '@mullion/infrastructure/react';
import { createRootRoute, createRoute, createRouter, RouterProvider } from '@tanstack/react-router';
import { useState } from 'react';
import { CustomerList } from './customer-list.tsx';
import { CustomerPage, Missing } from './customer-page.tsx';
import './theme.css';

const root = createRootRoute({ notFoundComponent: Missing });
const list = createRoute({ getParentRoute: () => root, path: '/', component: CustomerList });
const one = createRoute({
  getParentRoute: () => root,
  path: '$id',
  component: CustomerPage,
  validateSearch: ({ tab }): { tab?: 'contact' } => ({ tab: tab === 'contact' ? tab : undefined }),
});
const routeTree = root.addChildren([list, one]);

const makeRouter = (basepath: string) => createRouter({ routeTree, basepath });

declare module '@tanstack/react-router' {
  interface Register {
    router: ReturnType<typeof makeRouter>;
  }
}

export function App() {
  const { view } = useViewContext();
  const [router] = useState(() => makeRouter(view.basePath));
  return <RouterProvider router={router} />;
}
