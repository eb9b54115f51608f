import { useHostText } from '../react/host-texts.ts';
import type { DialogFrameProps } from './dialog.ts';

export function DefaultFrame({ title, children, dismiss }: DialogFrameProps) {
  const say = useHostText();
  // The close button comes last, so that the first field or answer gets the focus.
  return (
    <>
      <h2 className="mullion-dialog-title">{title}</h2>
      {children}
      <button type="button" className="mullion-dialog-close" aria-label={say('Close')} onClick={dismiss}>
        ×
      </button>
    </>
  );
}
