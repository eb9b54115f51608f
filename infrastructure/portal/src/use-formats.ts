import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { createFormats } from './create-formats.ts';

/** Numbers, amounts and dates in the user's language. */
export function useFormats() {
  const { language } = useTranslation().i18n;
  return useMemo(() => createFormats(language), [language]);
}
