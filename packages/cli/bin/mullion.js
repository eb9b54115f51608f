#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../dist/main.js', import.meta.url);
if (existsSync(main)) {
  await import(main.href);
} else {
  console.error(
    'mullion: The command is not compiled yet. Run `npm run setup` at the root of the repository.',
  );
  process.exitCode = 1;
}
