import { Alert, AlertTitle, Box, Button } from '@mui/material';
import type { FieldName, Fields } from './fields.ts';
import { useWords } from './words.ts';

interface ConflictsProps {
  readonly names: readonly FieldName[];
  readonly theirs: Fields;
  onUseTheirs(): void;
}

/** Shows what someone else has saved in the fields that the user is editing. */
export function Conflicts({ names, theirs, onUseTheirs }: ConflictsProps) {
  const t = useWords();
  return (
    <Alert severity="warning" variant="outlined">
      <AlertTitle>{t('theirs')}</AlertTitle>
      <Box component="ul" sx={{ my: 1, pl: 2.5, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {names.map((name) => (
          <li key={name}>
            {t(name)}: <strong>{name === 'status' ? t(theirs.status) : theirs[name] || '–'}</strong>
          </li>
        ))}
      </Box>
      <Box sx={{ mb: 1 }}>{t('replaceTheirs')}</Box>
      <Button variant="outlined" color="inherit" size="small" onClick={onUseTheirs}>
        {t('useTheirs')}
      </Button>
    </Alert>
  );
}
