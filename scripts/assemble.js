import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

await runScript(async () => {
  await setUp();
  const { assemblePackage } = await import('./pack/assemble-package.js');
  await assemblePackage();
});
