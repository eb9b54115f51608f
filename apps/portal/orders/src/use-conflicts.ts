import { useState } from 'react';
import { listDifferences, pick, type FieldName, type Fields } from './fields.ts';

/** The fields that the user has edited, and that someone else has since saved with another value. */
export function useConflicts(
  typed: Fields,
  saved: Fields,
  edited: Partial<Record<FieldName, boolean>>,
): FieldName[] {
  // For each field, the last value on which the form and the server agreed.
  const [agreed, setAgreed] = useState(saved);
  const savedSince = listDifferences(agreed, saved);
  const settled = savedSince.filter((name) => typed[name] === saved[name]);
  if (settled.length > 0) setAgreed({ ...agreed, ...pick(saved, settled) });
  return savedSince.filter((name) => edited[name] && typed[name] !== saved[name]);
}
