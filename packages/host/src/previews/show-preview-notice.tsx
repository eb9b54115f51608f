import type { ModuleContext } from '@mullion/infrastructure';
import { noticeRegion, useHostText } from '@mullion/infrastructure/hosting';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';

const warning = { borderColor: 'light-dark(#8a5a00,#f2c361)', background: 'light-dark(#fff4d6,#3a2e10)' };

/** Shows a bar that can't be dismissed. The function that this gives says whether the preview has ended. */
export function showPreviewNotice(context: ModuleContext, name: string, leave: () => void) {
  const ended = createStore(() => false);
  function Bar() {
    const say = useHostText();
    const text = useStore(ended)
      ? 'The preview {name} has ended. Until you leave it, what this tab stores is kept apart.'
      : 'This is the preview {name}. What it sends to a server is real.';
    return (
      <div role="status" className="mullion-notice" data-mullion-module="" style={warning}>
        <p>{say(text, { name })}</p>
        <button type="button" onClick={leave}>
          {say('Leave the preview')}
        </button>
      </div>
    );
  }
  context.regions.add(noticeRegion, { id: 'preview', view: Bar });
  return (hasEnded: boolean) => ended.setState(hasEnded);
}
