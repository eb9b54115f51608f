import { buildModule } from '../support/index.ts';

/**
 * A real module with a service and a lazy view, which holds a region.
 * The setting `fault` breaks it in one way or another.
 */
export const buildTally = (version = '1.0.0') =>
  buildModule({
    name: 'tally',
    version,
    mullion: {
      views: [{ region: 'MathRegion', id: 'tally', title: 'Tally', order: 900 }],
      provides: ['tally/count'],
    },
    files: {
      'lazy.tsx': `import { Region } from '@mullion/infrastructure/react';
        export default function Lazy({ fault }) {
        if (fault === 'lazy view throws') throw new Error('The lazy view broke');
        return <><p>Lazy part of ${version}</p><Region name="TallyRegion" /></>;
      }`,
      'module.tsx': `import { defineModule, defineService } from '@mullion/infrastructure';
        import { lazy } from 'react';
        export const tally = defineModule({
          activate({ settings: { fault }, regions, services }) {
            if (fault === 'timer throws') setTimeout(() => { throw new Error('A timer broke'); });
            if (fault !== 'no service') services.provide(defineService('tally/count'), () => 0);
            const Lazy = lazy(() => (fault === 'lazy view hangs' ? new Promise(() => {}) : import('./lazy.tsx')));
            const id = fault === 'no view' ? 'other' : 'tally';
            regions.add('MathRegion', { id, title: 'Tally', order: 900, view: () => <Lazy fault={fault} /> });
          },
        });`,
    },
  });
