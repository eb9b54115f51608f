import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

// npm runs this before it packs, and when it installs from a git URL. pnpm runs it at the end of its
// own install, where starting pnpm again would recurse.
const isPnpmInstall =
  process.env.npm_config_user_agent?.startsWith('pnpm/') && process.env.npm_command !== 'pack';

if (!isPnpmInstall) {
  await runScript(async () => {
    // `npx mullion` in a checkout links the root package, which needs no packed copy.
    if (process.env.npm_command === 'exec') await setUp();
    else await import('./assemble.js');
  });
}
