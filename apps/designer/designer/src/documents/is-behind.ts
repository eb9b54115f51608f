import type { ProjectFile } from '@mullion/designer';
import type { Draft } from '../editing/draft.ts';

/** Whether someone has saved the file since the draft was read. A correction of images' paths is no save. */
export function isBehind(draft: Pick<Draft, 'revision'>, { revision, corrected }: ProjectFile): boolean {
  return draft.revision < (corrected?.to === revision ? corrected.from : revision);
}
