import type { Product } from '@mullion/portal';
import { request } from '@mullion/portal/request';
import { computed, reactive, ref } from 'vue';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

export const formatCents = (cents: number) => euros.format(cents / 100);

/** The price list, the quantity that is typed beside each product, and what they come to. */
export function useQuote() {
  const products = ref<readonly Product[]>();
  const hasFailed = ref(false);
  const quantities = reactive<Record<string, string>>({});
  request<Product[]>('products').then(
    (list) => (products.value = list),
    () => (hasFailed.value = true),
  );

  const isValid = (name: string) => /^\s*\d{0,3}\s*$/.test(quantities[name] ?? '');
  const total = computed(() => {
    if (!products.value) return hasFailed.value ? 'The price list could not be loaded.' : 'Loading…';
    if (!products.value.every(({ name }) => isValid(name)))
      return 'A quantity is a whole number from 0 to 999.';
    const cents = products.value.reduce(
      (sum, { name, unitCents }) => sum + unitCents * Number(quantities[name] ?? 0),
      0,
    );
    return `Total: ${formatCents(cents)}`;
  });
  const isBegun = computed(() => Object.values(quantities).some((text) => text.trim() !== ''));
  return { products, quantities, isValid, total, isBegun };
}
