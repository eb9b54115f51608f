import { Region } from '@mullion/infrastructure/react';
import { useUser } from '@mullion/portal';
import { useTranslation } from 'react-i18next';
import { Brand } from './brand.tsx';
import controls from './controls.module.css';
import { PreferenceControls } from './preference-controls.tsx';
import styles from './shell.module.css';
import { useSignOut } from './use-sign-out.ts';

export function Shell() {
  const { t } = useTranslation();
  const { role } = useUser();
  const signOut = useSignOut();

  return (
    <div className={styles.page}>
      <header className={styles.header}>
        <a className={styles.skip} href="#content">
          {t('skip')}
        </a>
        <Brand />
        <div className={controls.row}>
          <span className={styles.user}>{t(`roles.${role}`)}</span>
          <PreferenceControls />
          <button className={controls.control} onClick={() => signOut.mutate()}>
            {t('signOut')}
          </button>
        </div>
        {signOut.isError && <p role="alert">{t('stillSignedIn')}</p>}
        {signOut.data === 'held' && <p role="alert">{t('held')}</p>}
      </header>
      <Region name="MainRegion" kind="side-bar" label={t('menu')} className={styles.body} pauseHidden />
    </div>
  );
}
