import { Region, useCommand } from '@mullion/infrastructure/react';
import { viewsRegion } from '@mullion/view-switcher';
import { useStore } from 'zustand';
import type { MenuViewModel } from './create-menu-view-model.ts';

export function Toolbar({ model }: { model: MenuViewModel }) {
  return (
    <button type="button" onClick={useCommand(model.next).execute}>
      Next entry
    </button>
  );
}

export function Navigator({ model }: { model: MenuViewModel }) {
  const { selected } = useStore(model.store);
  return (
    <select
      aria-label="Entries"
      size={model.texts.length}
      value={selected}
      onChange={(event) => void model.select.execute(event.target.value)}
    >
      {/* React would mark the first entry if no option had the empty value. */}
      {selected === '' && <option value="" hidden />}
      {model.texts.map((text) => (
        <option key={text}>{text}</option>
      ))}
    </select>
  );
}

export function Workspace() {
  return (
    <>
      <Region name={viewsRegion} />
      <p className="placeholder">Choose an entry from the list.</p>
    </>
  );
}
