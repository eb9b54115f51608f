import type { Host } from '@mullion/host';
import { buildProbe } from '../faults/build-probe.ts';
import { buildShell } from '../support/index.ts';

declare global {
  interface Window {
    host: Host;
    blamed: unknown[];
  }
}

/** A shell that shows its host, and notes whom that blames for each uncaught error. */
export const buildOpenShell = () =>
  buildShell({
    files: {
      'main.tsx': `import { bootstrap } from '@mullion/host';
        import { Region } from '@mullion/infrastructure/react';
        window.blamed = [];
        const note = (error) => blamed.push(host.blame(error) ?? 'nobody');
        addEventListener('error', (event) => note(event.error));
        addEventListener('unhandledrejection', (event) => note(event.reason));
        window.host = bootstrap({
          shell: () => (
            <main>
              <button onClick={() => { throw new Error('Of the shell'); }}>Throw in the shell</button>
              <Region name="MathRegion" kind="tabs" label="Views" />
            </main>
          ),
        });`,
    },
  });

/** A Note that is in `context.state`, a Draft that is not, a style, and a lazy chunk with three ways to fail. */
const buildStyled = (version: string, size: number) =>
  buildProbe({
    version,
    evaluate: `import './look.css'; import { useState } from 'react'; const Late = lazy(() => import('./late.tsx'));`,
    render: `const [draft, setDraft] = useState('');`,
    extra: `<input aria-label="Draft" value={draft} onChange={(event) => setDraft(event.target.value)} /><Late />`,
    files: {
      'look.css': `input:is([name], .a), body em, input::placeholder { font-size: ${size}px }
        :root { --gap: 7px }
        input { padding: var(--gap); padding-left: 1px; main:has(&) { outline-offset: 9px } }`,
      'late.tsx': `export default () => (
        <>
          <em>Chunk ${version}</em>
          <button onClick={() => { throw new Error('Thrown'); }}>Throw</button>
          <button onClick={async () => { await null; null.missing(); }}>Reject</button>
          <button onClick={() => setTimeout(() => { window.parsed = JSON.parse('{'); })}>Parse</button>
        </>
      );`,
    },
  });

export const buildFirst = () => buildStyled('1.0.0', 11);
export const buildSecond = () => buildStyled('2.0.0', 22);
