import { Alert, Button } from '@mui/material';
import { useWords } from './words.ts';

interface LoadFailureProps {
  /** Whether the page still shows what an earlier request gave. */
  readonly isStale: boolean;
  retry(): unknown;
}

export function LoadFailure({ isStale, retry }: LoadFailureProps) {
  const t = useWords();
  const action = (
    <Button color="inherit" size="small" onClick={() => retry()}>
      {t('retry')}
    </Button>
  );
  return (
    <Alert severity="error" variant="outlined" action={action}>
      {t(isStale ? 'stale' : 'failed')}
    </Alert>
  );
}
