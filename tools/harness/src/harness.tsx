import { Region } from '@mullion/infrastructure/react';
import { useState } from 'react';
import styles from './harness.module.css';
import { RegionForm } from './region-form.tsx';

/** The module that is being developed, as `mullion dev` describes it in the manifest's settings. */
export interface Subject {
  readonly name: string;
  readonly regions: readonly string[];
  readonly dependsOn: readonly string[];
}

export function Harness({ subject }: { subject: Subject | undefined }) {
  const [added, setAdded] = useState<readonly string[]>([]);
  const regions = [...new Set([...(subject?.regions ?? []), ...added])];

  return (
    <main className={styles.page}>
      <header>
        <p className={styles.kicker}>Mullion harness</p>
        <h1>{subject?.name ?? 'Waiting for a build'}</h1>
        {subject && subject.dependsOn.length > 0 && (
          <p>
            It runs here without {subject.dependsOn.join(', ')}. To have its dependencies, use{' '}
            <code>mullion dev --site</code>.
          </p>
        )}
      </header>
      {regions.map((name) => (
        <section key={name} className={styles.region} aria-label={name}>
          <h2>{name}</h2>
          <Region name={name} kind="tabs" label={`Views of ${name}`} className={styles.views} />
          <p className={styles.empty}>No view has been added to this region.</p>
        </section>
      ))}
      {subject && regions.length === 0 && (
        <p className={styles.note}>
          This module declares no views. If it adds any, list them as <code>mullion.views</code> in
          package.json, or name their region below.
        </p>
      )}
      <RegionForm onAdd={(name) => setAdded([...added, name])} />
    </main>
  );
}
