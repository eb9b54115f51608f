import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

// npm runs this before it packs, and when it installs from a git URL. pnpm runs it at the end of its
// own install, where starting pnpm again would recurse.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) await runScript(setUp);
