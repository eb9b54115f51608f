import type { ProvidersProps } from '@mullion/host';
import { ApiError, ThemeContext, UserContext, type Theme, type User } from '@mullion/portal';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useLayoutEffect, useState } from 'react';
import { I18nextProvider } from 'react-i18next';
import { ChooseThemeContext } from './preference-controls.tsx';
import { readPreference, writePreference } from './preferences.ts';
import { SignInDialog, SignInPage } from './sign-in.tsx';
import { i18n } from './words.ts';

const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      staleTime: 30_000,
      retry: (count, error) => count < 2 && error instanceof ApiError && error.status === 0,
    },
  },
});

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

  // A page belongs to the first user who signs in. If their session ends, their work stays behind a dialog.
  const signedIn = settings.user as User | undefined;
  const [owner, setOwner] = useState(signedIn);
  if (signedIn && !owner) setOwner(signedIn);
  const isAnother = Boolean(signedIn && owner && signedIn.id !== owner.id);
  useLayoutEffect(() => void (isAnother && location.reload()), [isAnother]);

  async function resume() {
    await refresh();
    await queryClient.invalidateQueries();
  }

  return (
    <I18nextProvider i18n={i18n}>
      <ThemeContext value={theme}>
        <ChooseThemeContext value={chooseTheme}>
          <QueryClientProvider client={queryClient}>
            {!owner && <SignInPage onSignedIn={resume} />}
            {owner && !isAnother && <UserContext value={owner}>{children}</UserContext>}
            {owner && !signedIn && <SignInDialog onSignedIn={resume} />}
          </QueryClientProvider>
        </ChooseThemeContext>
      </ThemeContext>
    </I18nextProvider>
  );
}
