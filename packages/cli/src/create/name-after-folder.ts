import { basename } from 'node:path';
import { CliError } from '../cli-error.ts';

/** The folder's name without accents, and with a dash for whatever else a module's name cannot hold. */
export function nameAfterFolder(folder: string): string {
  const name = basename(folder)
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^\w.+-]+/g, '-')
    .replace(/^[\W_]+|[.-]+$/g, '');
  if (name) return name;
  throw new CliError(
    'INVALID_NAME',
    `A project is named after its folder, and '${basename(folder)}' has no Latin letter or digit. Choose a name such as 'tally'.`,
  );
}
