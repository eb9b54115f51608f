import { useLeaveGuard } from '@mullion/infrastructure/react';
import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { useEffect, useId, useState } from 'react';
import { useWords } from './words.ts';

interface LeaveGuardProps {
  readonly isOn: boolean;
  /** A save that is on its way can't be taken back, so the question is another. */
  readonly isSaving: boolean;
  onDiscard(): void;
}

/** Asks before a link, the side bar or Back takes the user away from unsaved changes. */
export function LeaveGuard({ isOn, isSaving, onDiscard }: LeaveGuardProps) {
  const t = useWords();
  const title = useId();
  const [question, setQuestion] = useState<{ answer(mayLeave: boolean): void }>();
  useLeaveGuard(isOn ? () => new Promise((answer) => setQuestion({ answer })) : undefined);
  // A save that ends takes the form away, and the host must not wait for an answer for ever.
  useEffect(() => () => question?.answer(false), [question]);

  function answer(mayLeave: boolean) {
    setQuestion(undefined);
    if (mayLeave) onDiscard();
    question?.answer(mayLeave);
  }

  return (
    <Dialog
      open={question !== undefined}
      onClose={() => answer(false)}
      aria-labelledby={title}
      transitionDuration={{ enter: 150, exit: 0 }}
    >
      <DialogTitle id={title}>{t(isSaving ? 'leaveSaving' : 'leave')}</DialogTitle>
      <DialogContent>{t(isSaving ? 'leaveSavingText' : 'leaveText')}</DialogContent>
      <DialogActions>
        <Button onClick={() => answer(true)}>{t(isSaving ? 'leaveNow' : 'discard')}</Button>
        <Button variant="contained" autoFocus onClick={() => answer(false)}>
          {t('stay')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
