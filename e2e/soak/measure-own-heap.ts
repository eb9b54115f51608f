import type { Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { weighOwnHeap, type HeapSnapshot } from './weigh-own-heap.ts';

/** Takes a heap snapshot and weighs it. With `file`, it also saves it there, for the browser's developer tools. */
export async function measureOwnHeap(page: Page, file?: string) {
  const devtools = await page.context().newCDPSession(page);
  const chunks: string[] = [];
  devtools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  // Or the profiler would go on tracking each object that moves.
  await devtools.send('HeapProfiler.disable');
  await devtools.detach();
  const text = chunks.join('');
  if (file) writeFileSync(file, text);
  return weighOwnHeap(JSON.parse(text) as HeapSnapshot);
}
