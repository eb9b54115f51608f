import { TextField } from '@mui/material';
import { useEffect, useEffectEvent, useState } from 'react';

interface Props {
  readonly label: string;
  readonly search: string;
  onSearch(text: string): void;
}

/** Searches at a pause in the typing. Safari throws once a page has changed its address 100 times in 10 seconds. */
export function SearchField({ label, search, onSearch }: Props) {
  const [typed, setTyped] = useState<string>();
  if (typed === search) setTyped(undefined);
  const send = useEffectEvent(onSearch);
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => send(typed), 150);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <TextField
      type="search"
      size="small"
      label={label}
      value={typed ?? search}
      onChange={({ target }) => setTyped(target.value)}
    />
  );
}
