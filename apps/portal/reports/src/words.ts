import { defineWords } from '@mullion/portal';

export const useWords = defineWords('reports', {
  en: {
    reports: 'Reports',
    byMonth: 'Revenue by month',
    month: 'Month',
    revenue: 'Revenue',
    latest: 'Revenue in {{month}}',
    more: 'See the report',
    loading: 'Loading…',
    failed: 'The figures could not be loaded.',
    retry: 'Retry',
  },
  de: {
    reports: 'Berichte',
    byMonth: 'Umsatz nach Monat',
    month: 'Monat',
    revenue: 'Umsatz',
    latest: 'Umsatz im {{month}}',
    more: 'Zum Bericht',
    loading: 'Wird geladen…',
    failed: 'Die Zahlen konnten nicht geladen werden.',
    retry: 'Erneut versuchen',
  },
});
