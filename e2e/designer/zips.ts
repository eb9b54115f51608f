import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';

const { zipSync, unzipSync } = createRequire(join(root, 'apps/designer/explorer/package.json'))('fflate');

type Files = Record<string, string | Uint8Array>;

/** A PNG of one pixel. */
export const dot = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export const toZip = (files: Files): Buffer =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, data]) => [path, Buffer.from(data)]))),
  );

export const fromZip = (zip: Buffer) =>
  Object.fromEntries(
    Object.entries<Uint8Array>(unzipSync(zip)).map(([path, data]) => [path, Buffer.from(data)]),
  );

export const projectZip = (name: string, files: Files) =>
  toZip({
    'project.mullion': `<Project formatVersion="1" name="${name}" osVersion="6.0" device="Torch 9800"/>`,
    ...files,
  });

/** Answers the file picker that `action` opens. */
export async function upload(page: Page, action: () => Promise<unknown>, files: Files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, data]) => ({ name, mimeType: '', buffer: Buffer.from(data) })),
  );
}

/** The zip that `action` downloads. */
export async function download(page: Page, action: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, files: fromZip(bytes) };
}
