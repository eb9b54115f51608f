import type { RegionAdapter, RegionAdapterProps } from '@mullion/infrastructure/react';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { catchFocus } from './catch-focus.ts';
import styles from './shell.module.css';

/** A link for each view that the manifest declares, beside the view that is active. */
function SideBar({ views, label, render, notFound }: RegionAdapterProps) {
  const { t } = useTranslation();
  // The shell names the pages that it knows, as a module that is not loaded has no words yet.
  useEffect(() => views.forEach((view) => view.setTitle(t(`pages.${view.id}`, view.title))), [views, t]);

  return (
    <>
      <nav aria-label={label} className={styles.nav}>
        {views.map((view) => (
          <a key={view.key} href={view.basePath} aria-current={view.isActive ? 'page' : undefined}>
            {view.title}
          </a>
        ))}
      </nav>
      <main id="content" ref={catchFocus} tabIndex={-1} className={styles.main}>
        {views.map(render)}
        {notFound}
      </main>
    </>
  );
}

export const sideBarAdapter: RegionAdapter = { activation: 'single', component: SideBar };
