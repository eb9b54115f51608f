import { MullionError } from '@mullion/infrastructure';

export const brokenFile = (file: string, line: number, problem: string) =>
  new MullionError('FILE_BROKEN', `${file}, line ${line}: ${problem}`);
