import type { Dispose, ModuleContext, NoticeAction } from '@mullion/infrastructure';
import { noticeRegion } from '@mullion/infrastructure/hosting';

/** Makes the `notify` of one host. */
export function createNotifier() {
  let count = 0;

  return function notify(context: ModuleContext, text: string, action?: NoticeAction): Dispose {
    const view = () => (
      <div role="status" className="mullion-notice" data-mullion-module="">
        <p>{text}</p>
        {action && (
          <button type="button" onClick={() => context.whenLive(action.run)}>
            {action.label}
          </button>
        )}
        <button type="button" onClick={() => remove()}>
          Dismiss
        </button>
      </div>
    );
    const remove = context.regions.add(noticeRegion, { id: `notice:${count++}`, view });
    return remove;
  };
}
