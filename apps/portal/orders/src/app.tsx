import { useUnsavedWork, useViewContext } from '@mullion/infrastructure/react';
import { useTheme } from '@mullion/portal';
import { createTheme, ThemeProvider } from '@mui/material';
import { deDE, enUS } from '@mui/material/locale';
import { useIsMutating } from '@tanstack/react-query';
import { lazy, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { BrowserRouter, Route, Routes } from 'react-router';
import { OrderDetail } from './order-detail.tsx';
import { OrderList } from './order-list.tsx';
import { OrderPage } from './order-page.tsx';

// The list needs neither the form nor its libraries.
const OrderForm = lazy(async () => ({ default: (await import('./order-form.tsx')).OrderForm }));

const palettes = {
  light: { primary: { main: '#0b5cad' }, warning: { main: '#9a5000' } },
  dark: { primary: { main: '#82bdf7' }, error: { main: '#ffb0a8' }, background: { paper: '#19212c' } },
};

export function App() {
  // The search and the page are in the address, and the form's leave guard speaks for its changes. That leaves a save
  // under way, which may outlast the form.
  useUnsavedWork(useIsMutating({ mutationKey: ['order'] }) > 0);
  const mode = useTheme();
  const { language } = useTranslation().i18n;
  const theme = useMemo(
    () =>
      createTheme(
        {
          palette: { mode, ...palettes[mode] },
          shape: { borderRadius: 8 },
          typography: {
            fontFamily: 'inherit',
            h1: { fontSize: '1.75rem', fontWeight: 700, lineHeight: 1.25 },
            button: { textTransform: 'none' },
          },
        },
        language === 'de' ? deDE : enUS,
      ),
    [mode, language],
  );

  return (
    <ThemeProvider theme={theme}>
      {/* The search field's value is in the address, and so must not lag behind in a transition. */}
      <BrowserRouter useTransitions={false} basename={useViewContext().view.basePath}>
        <Routes>
          <Route index element={<OrderList />} />
          <Route path=":id/edit" element={<OrderPage as={OrderForm} />} />
          <Route path=":id/*" element={<OrderPage as={OrderDetail} />} />
        </Routes>
      </BrowserRouter>
    </ThemeProvider>
  );
}
