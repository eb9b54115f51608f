import { useHostText } from '../react/host-texts.ts';
import type { DialogContent, Question } from './dialog.ts';

const defaultLabels = { ok: 'OK', yes: 'Yes', no: 'No', cancel: 'Cancel' } as const;

/** A message with a button for each outcome. */
export function defineQuestion(
  { title, message, labels }: Question,
  outcomes: readonly (keyof typeof defaultLabels)[],
): DialogContent {
  return {
    title,
    view: function Buttons({ dialog }) {
      const say = useHostText();
      return (
        <>
          <p className="mullion-dialog-message">{message}</p>
          <div className="mullion-dialog-actions">
            {outcomes.map((outcome, index) => (
              <button
                key={outcome}
                type={index === 0 ? 'submit' : 'button'}
                onClick={() => void dialog.close(outcome)}
              >
                {labels?.[outcome] ?? say(defaultLabels[outcome])}
              </button>
            ))}
          </div>
        </>
      );
    },
  };
}
