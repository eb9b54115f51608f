import type { Product } from '@mullion/portal';
import { request } from '@mullion/portal/plain';
import { computed, onScopeDispose, reactive, ref } from 'vue';

/** The price list, the quantity that is typed beside each product, and what they come to. */
export function useQuote() {
  const products = ref<readonly Product[]>();
  const hasFailed = ref(false);
  const quantities = reactive<Record<string, string>>({});

  function load() {
    hasFailed.value = false;
    request<Product[]>('products').then(
      (list) => (products.value = list),
      () => (hasFailed.value = true),
    );
  }
  const retry = () => hasFailed.value && load();
  load();
  addEventListener('online', retry);
  onScopeDispose(() => removeEventListener('online', retry));

  const isValid = (name: string) => /^\s*\d{0,3}\s*$/.test(quantities[name] ?? '');
  /** There is none while a quantity is not valid. */
  const totalCents = computed(() =>
    products.value?.every(({ name }) => isValid(name))
      ? products.value.reduce(
          (sum, { name, unitCents }) => sum + unitCents * Number(quantities[name] ?? 0),
          0,
        )
      : undefined,
  );
  const isBegun = computed(() => Object.values(quantities).some((text) => text.trim() !== ''));
  const discard = () => Object.keys(quantities).forEach((name) => (quantities[name] = ''));
  return { products, hasFailed, retry, quantities, isValid, totalCents, isBegun, discard };
}
