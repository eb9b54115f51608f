import { ApiError, request } from '@mullion/portal';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useId, useRef, type SubmitEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { Brand } from './brand.tsx';
import controls from './controls.module.css';
import { PreferenceControls } from './preference-controls.tsx';
import styles from './sign-in.module.css';

interface SignInProps {
  onSignedIn(): Promise<void>;
}

function SignInForm({ onSignedIn }: SignInProps) {
  const { t } = useTranslation();
  const reach = useQuery({ queryKey: ['session'], queryFn: () => request('session'), retry: false });
  const signIn = useMutation({
    mutationFn: (login: object) => request('session', 'POST', login),
    onSuccess: onSignedIn,
  });
  const error = signIn.isIdle ? reach.error : signIn.error;

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (!signIn.isPending) signIn.mutate(Object.fromEntries(new FormData(event.currentTarget)));
  }

  return (
    <form className={styles.form} onSubmit={submit}>
      <label>
        {t('user')}
        <input
          className={controls.control}
          name="user"
          autoComplete="username"
          autoCapitalize="none"
          required
          autoFocus
        />
      </label>
      <label>
        {t('password')}
        <input
          className={controls.control}
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </label>
      {error && (
        <p role="alert" className={styles.error}>
          {t(error instanceof ApiError && error.status === 401 ? 'wrong' : 'unreachable')}
        </p>
      )}
      <button className={controls.primary}>{t('signIn')}</button>
      <p className={styles.hint}>{t('hint')}</p>
    </form>
  );
}

export function SignInPage(props: SignInProps) {
  const { t } = useTranslation();
  return (
    <main className={styles.page}>
      <div className={styles.card}>
        <Brand />
        <h1>{t('signIn')}</h1>
        <SignInForm {...props} />
      </div>
      <PreferenceControls />
    </main>
  );
}

interface SignInDialogProps extends SignInProps {
  /** Whose work the page holds. */
  readonly owner: string;
  /** Who is signed in instead, if anyone. */
  readonly other: string | undefined;
}

export function SignInDialog({ owner, other, onSignedIn }: SignInDialogProps) {
  const { t } = useTranslation();
  const title = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const open = () => dialog.current?.showModal();

  useEffect(() => {
    const previous = document.activeElement;
    dialog.current?.showModal();
    // A browser gives the focus back when a dialog closes, but not when it is removed.
    return () => void (previous instanceof HTMLElement && previous.focus({ preventScroll: true }));
  }, []);

  return (
    // There is nothing to go back to, so Escape does not close it.
    <dialog ref={dialog} className={styles.lock} aria-labelledby={title} onClose={open}>
      <h2 id={title}>{t('signIn')}</h2>
      <p>{other ? t('taken', { owner, other }) : t('ended')}</p>
      <SignInForm key={other} onSignedIn={onSignedIn} />
      {other && (
        <button className={controls.control} onClick={() => location.reload()}>
          {t('goOnAs', { other })}
        </button>
      )}
    </dialog>
  );
}
