import type { Dispose, ModuleContext, NoticeAction } from '@mullion/infrastructure';
import { projectClosed } from './projects.ts';

/** Shows a notice about the open project, which goes when that project closes. */
export function notifyInProject(context: ModuleContext, text: string, action?: NoticeAction): Dispose {
  const remove = context.notify(text, action);
  const unsubscribe = context.events.subscribe(projectClosed, dismiss);
  function dismiss() {
    remove();
    unsubscribe();
  }
  return dismiss;
}
