import type { ProvidersProps } from '@mullion/host';
import { ThemeContext, type Theme, type User } from '@mullion/portal';
import { QueryClientProvider } from '@tanstack/react-query';
import { useLayoutEffect, useState } from 'react';
import { I18nextProvider } from 'react-i18next';
import { HostWords } from './host-words.tsx';
import { ChooseThemeContext } from './preference-controls.tsx';
import { readPreference, writePreference } from './preferences.ts';
import { queryClient } from './query-client.ts';
import { Session } from './session.tsx';
import { i18n } from './words.ts';

function readTheme(): Theme {
  const chosen = readPreference('theme');
  return (chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches) ? 'dark' : 'light';
}

/** Theme, language, query client and user, for the shell and for every module. */
export function Providers({ settings, children, refresh }: ProvidersProps & { refresh(): Promise<void> }) {
  const [theme, setTheme] = useState(readTheme);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  const chooseTheme = (next: Theme) => {
    setTheme(next);
    writePreference('theme', next);
  };

  return (
    <I18nextProvider i18n={i18n}>
      <ThemeContext value={theme}>
        <ChooseThemeContext value={chooseTheme}>
          <QueryClientProvider client={queryClient}>
            <Session user={settings.user as User | undefined} refresh={refresh}>
              <HostWords>{children}</HostWords>
            </Session>
          </QueryClientProvider>
        </ChooseThemeContext>
      </ThemeContext>
    </I18nextProvider>
  );
}
