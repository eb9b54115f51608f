import { createFormats, readLanguage, watchLanguage } from '@mullion/portal/plain';
import { computed, onScopeDispose, ref } from 'vue';

const en = {
  products: 'Products',
  product: 'Product',
  price: 'Price',
  quantity: 'Quantity',
  total: 'Total',
  loading: 'Loading…',
  failed: 'The price list could not be loaded.',
  retry: 'Retry',
  badQuantity: 'A quantity is a whole number from 0 to 999.',
  discard: 'Discard your quote in Products and sign out?',
};

const de: typeof en = {
  products: 'Produkte',
  product: 'Artikel',
  price: 'Preis',
  quantity: 'Menge',
  total: 'Summe',
  loading: 'Wird geladen…',
  failed: 'Die Preisliste konnte nicht geladen werden.',
  retry: 'Erneut versuchen',
  badQuantity: 'Eine Menge ist eine ganze Zahl von 0 bis 999.',
  discard: 'Ihr Angebot unter „Produkte“ verwerfen und abmelden?',
};

/** The words and formats of the page's language. */
export function useWords() {
  const language = ref(readLanguage());
  onScopeDispose(watchLanguage((next) => (language.value = next)));
  return {
    words: computed(() => ({ en, de })[language.value]),
    formats: computed(() => createFormats(language.value)),
  };
}
