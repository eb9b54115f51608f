import { register } from 'node:module';
import { runScript } from '../scripts/workspace/run-script.js';
import { setUp } from '../scripts/workspace/set-up.js';

await runScript(async () => {
  await setUp('tests');
  register('./strip-types.js', import.meta.url);
  const { runBenchmarks } = await import('./run-benchmarks.ts');
  await runBenchmarks(process.argv.slice(2));
});
