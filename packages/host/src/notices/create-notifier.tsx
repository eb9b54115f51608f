import type { Dispose, ModuleContext, NoticeAction } from '@mullion/infrastructure';
import { noticeRegion, useHostText, type HostText, type TextValues } from '@mullion/infrastructure/hosting';

/** Makes the `notify` of one host. */
export function createNotifier(getTitle: (module: string) => string) {
  let count = 0;

  return function notify(
    context: ModuleContext,
    text: string,
    action?: NoticeAction,
    given: TextValues = {},
  ): Dispose {
    const values = given.module ? { ...given, module: getTitle(given.module) } : given;
    function Notice() {
      const say = useHostText();
      return (
        <div role="status" className="mullion-notice" data-mullion-module="">
          <p>{say(text as HostText, values)}</p>
          {action && (
            <button type="button" onClick={() => context.whenLive(action.run)}>
              {say(action.label as HostText, values)}
            </button>
          )}
          <button type="button" onClick={() => remove()}>
            {say('Dismiss')}
          </button>
        </div>
      );
    }
    const remove = context.regions.add(noticeRegion, { id: `notice:${count++}`, view: Notice });
    return remove;
  };
}
