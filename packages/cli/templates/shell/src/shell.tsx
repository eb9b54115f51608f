import { defineRegion } from '@mullion/infrastructure';
import { Region } from '@mullion/infrastructure/react';
import './shell.css';

const title = 'project-name';

export const mainRegion = defineRegion('RegionName');

export function Shell() {
  return (
    <main>
      <h1 className="shell-title">{title}</h1>
      <Region name={mainRegion} kind="tabs" label="Modules" className="shell-tabs" pauseHidden />
    </main>
  );
}
