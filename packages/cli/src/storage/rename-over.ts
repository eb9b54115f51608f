import { rename } from 'node:fs/promises';
import { renamePatience, renameRefusals } from './take-lock.js';
import { tryPatiently } from './try-patiently.ts';

/** Windows refuses a rename while a reader, such as a web server or a virus scanner, has either side open. */
export const renameOver = (staged: string, target: string): Promise<void> =>
  tryPatiently(() => rename(staged, target), {
    isPassing: (error) => renameRefusals.includes((error as NodeJS.ErrnoException).code ?? ''),
    limit: renamePatience,
    longestPause: 200,
  });
