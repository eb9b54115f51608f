import { createFormats, readLanguage, watchLanguage } from '@mullion/portal/plain';
import { useEffect, useMemo, useState } from 'react';

const en = {
  shipping: 'Shipping',
  loading: 'Loading…',
  failed: 'The orders could not be loaded.',
  retry: 'Retry',
  ship: 'Ship',
  pages: 'Pages',
  previous: 'Previous page',
  next: 'Next page',
  open: (count: string) => `Open orders: ${count}.`,
  range: (from: string, to: string, total: string) => `${from}–${to} of ${total}`,
  order: (id: number) => `Order ${id}`,
  shipOrder: (id: number) => `Ship order ${id}`,
  underWay: (id: number) => `Shipping order ${id}…`,
  shipped: (id: number) => `Order ${id} is shipped.`,
  conflict: (id: number) => `Order ${id} was not shipped, as someone has changed it. Look at it again.`,
  refused: (id: number) => `Order ${id} was not shipped. Please try again.`,
  unconfirmed: (id: number) => `No answer came, so order ${id} may not be shipped. It is safe to try again.`,
};

const de: typeof en = {
  shipping: 'Versand',
  loading: 'Wird geladen…',
  failed: 'Die Aufträge konnten nicht geladen werden.',
  retry: 'Erneut versuchen',
  ship: 'Versenden',
  pages: 'Seiten',
  previous: 'Vorige Seite',
  next: 'Nächste Seite',
  open: (count) => `Offene Aufträge: ${count}.`,
  range: (from, to, total) => `${from}–${to} von ${total}`,
  order: (id) => `Auftrag ${id}`,
  shipOrder: (id) => `Auftrag ${id} versenden`,
  underWay: (id) => `Auftrag ${id} wird versandt…`,
  shipped: (id) => `Auftrag ${id} ist versandt.`,
  conflict: (id) => `Auftrag ${id} wurde nicht versandt, da ihn jemand geändert hat. Bitte prüfen Sie ihn.`,
  refused: (id) => `Auftrag ${id} wurde nicht versandt. Bitte versuchen Sie es erneut.`,
  unconfirmed: (id) =>
    `Es kam keine Antwort, Auftrag ${id} ist vielleicht nicht versandt. Sie können es gefahrlos erneut versuchen.`,
};

/** The words and formats of the page's language. */
export function useWords() {
  const [language, setLanguage] = useState(readLanguage);
  useEffect(() => watchLanguage(setLanguage), []);
  return useMemo(() => ({ ...{ en, de }[language], ...createFormats(language) }), [language]);
}
export type Words = ReturnType<typeof useWords>;
