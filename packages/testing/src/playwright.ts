export { expect } from '@playwright/test';
export type { Site, SwapOptions } from './playwright/site.ts';
export { test, type SiteOptions } from './playwright/test.ts';
