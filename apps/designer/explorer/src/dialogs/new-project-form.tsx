import { useId, useState } from 'react';
import { findProjectNameProblem } from '../files/names.ts';
import { devices, osVersions, surfaceOf, type ProjectSettings } from '../projects/devices.ts';
import styles from './dialogs.module.css';
import { NameForm } from './name-form.tsx';

interface NewProjectFormProps {
  readonly suggestion: string;
  readonly onSubmit: (settings: Omit<ProjectSettings, 'id'>) => void;
  readonly onCancel: () => void;
}

export function NewProjectForm({ suggestion, onSubmit, onCancel }: NewProjectFormProps) {
  const [osVersion, setOsVersion] = useState<string>(osVersions[0].name);
  const [device, setDevice] = useState<string>(devices[0].name);
  const { width, height, fontSize } = surfaceOf({ device, osVersion });

  return (
    <NameForm
      {...{ suggestion, onCancel }}
      findProblem={findProjectNameProblem}
      action="Create"
      onSubmit={(name) => onSubmit({ name: name.trim(), osVersion, device })}
    >
      <div className={styles.pair}>
        <Choice label="OS version" options={osVersions} value={osVersion} onChange={setOsVersion} />
        <Choice label="Device model" options={devices} value={device} onChange={setDevice} />
      </div>
      <div className={styles.surface}>
        <span aria-hidden className={styles.outline} style={{ width: width / 8, height: height / 8 }} />
        <output>
          {width} × {height} pixels, font size {fontSize}
        </output>
      </div>
    </NameForm>
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly options: readonly { readonly name: string }[];
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Choice({ label, options, value, onChange }: ChoiceProps) {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </div>
  );
}
