// For `@mullion/testing/playwright`. No part of the public API.
export { buildOnce, type TestBuild } from './stage/build-once.ts';
export { openStage, type Stage } from './stage/open-stage.ts';
export { listBrowsers } from './verify/find-browser.ts';
export { inspectPage } from './verify/inspect-page.ts';
