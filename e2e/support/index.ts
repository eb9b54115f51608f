export { expect } from '@playwright/test';
export { buildModule, buildShell, writeProject } from './build-sources.ts';
export type { Site } from './create-site.ts';
export { expectAccessible } from './expect-accessible.ts';
export { runMullion } from './run-mullion.ts';
export { test } from './test.ts';
