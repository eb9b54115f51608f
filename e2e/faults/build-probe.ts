import { buildModule } from '../support/index.ts';

/** A tab named Probe that shows its version and a field. Each option adds code at one point of its life. */
export function buildProbe({
  version = '1.0.0',
  evaluate = '',
  activate = '',
  render = '',
  extra = '',
  mullion = {},
  files = {},
} = {}) {
  const module = `
    import { createCommand, defineEvent, defineModule } from '@mullion/infrastructure';
    import { lazy } from 'react';
    import { useStore } from 'zustand';
    ${evaluate}
    export const probe = defineModule({
      async activate(context) {
        const store = context.state('note', { version: 1, initial: { text: '' } });
        function Probe() {
          const text = useStore(store, (state) => state.text);
          ${render}
          return (
            <>
              <p>Probe ${version} is running</p>
              <input name="note" aria-label="Note" value={text} onChange={(e) => store.setState({ text: e.target.value })} />
              ${extra}
            </>
          );
        }
        context.regions.add('MathRegion', { id: 'probe', title: 'Probe', order: 1, view: Probe });
        ${activate}
      },
    });`;
  const views = [{ region: 'MathRegion', id: 'probe', title: 'Probe', order: 1 }];
  return buildModule({
    name: 'probe',
    version,
    mullion: { views, ...mullion },
    files: { 'module.tsx': module, ...files },
  });
}
