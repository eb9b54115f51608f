import { MullionError } from '@mullion/infrastructure';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The nearest folder above a test's file that holds a module or a shell. */
export function findProject(file: string): string {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const description = join(folder, 'package.json');
    // Not parsed here, as the build has the better words for a broken one.
    if (existsSync(description) && /"mullion"\s*:\s*\{/.test(readFileSync(description, 'utf8')))
      return folder;
    if (folder === dirname(folder))
      throw new MullionError(
        'INVALID_TEST_STEP',
        `No package.json above ${file} has a "mullion" object. Move the test into the folder of a module or a shell.`,
      );
  }
}
