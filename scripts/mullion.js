#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout runs the workspace's CLI. An installed package has only the copy that `prepare` assembled.
const workspace = new URL('../packages/cli/bin/mullion.js', import.meta.url);
const packed = new URL('../dist/node_modules/@mullion/cli/bin/mullion.js', import.meta.url);
await import((existsSync(workspace) ? workspace : packed).href);
