import { findAttribute, Icon, indexByType, readProperties, rootType, TextBox } from '@mullion/designer';
import panel from '@mullion/designer/panel.module.css';
import { useUnsavedWork } from '@mullion/infrastructure/react';
import { Fragment } from 'react';
import { useStore } from 'zustand';
import type { PropertiesViewModel } from './create-properties-view-model.ts';
import styles from './properties-view.module.css';
import { PropertyRow } from './property-row.tsx';

export function PropertiesView({ model }: { readonly model: PropertiesViewModel }) {
  const { latest } = useStore(model.selection);
  const types = useStore(model.types);
  // Each value goes to Designer as it is typed. A row speaks up while it holds text that has not.
  useUnsavedWork(false);
  if (!latest || latest.control.type === rootType)
    return <p className={panel.hint}>Select a control to edit it.</p>;

  const { control, images } = latest;
  const type = indexByType(types).get(control.type);
  const problems = type ? readProperties(control, type).problems : [];
  const describe = (name: string) =>
    problems.flatMap((problem) => (problem.name === name ? problem.message : [])).join(' ') || undefined;
  const others = problems.filter(({ name }) => !type?.properties.some((property) => property.name === name));
  return (
    <>
      <h3 className={styles.heading}>
        <Icon path={type?.icon} />
        {control.type}
      </h3>
      {!type && (
        <p className={panel.hint}>No running module knows this control. Its settings are kept as they are.</p>
      )}
      {type?.properties.length === 0 && <p className={panel.hint}>It has nothing to set.</p>}
      <div key={control.id} className={`${panel.grid} ${styles.fields}`}>
        {type
          ? type.properties.map((property) => (
              <PropertyRow
                key={property.name}
                property={property}
                stored={control.properties[findAttribute(control, property.name)] ?? property.default}
                flaw={describe(property.name)}
                images={images}
                onChange={(value, continues) => model.change(property, value, continues)}
              />
            ))
          : Object.entries(control.properties).map(([name, value]) => (
              <Fragment key={name}>
                <label htmlFor={`property-${name}`}>{name}</label>
                <TextBox id={`property-${name}`} readOnly value={value} />
              </Fragment>
            ))}
      </div>
      {others.map(({ message }) => (
        <p key={message} className={panel.hint}>
          {message}
        </p>
      ))}
    </>
  );
}
