// What only a page that is already running needs. It is imported after the first render.
export { applyPlans } from './apply-plans.ts';
export { fetchSuccessor } from './fetch-successor.ts';
export { keepFocus } from './keep-focus.ts';
export { verifyChunks } from './verify-chunks.ts';
export { watchCatalogs } from './watch-catalogs.ts';
export { whenQuiet } from './when-quiet.ts';
