<script setup lang="ts">
import { inject, watchEffect } from 'vue';
import { formatCents, useQuote } from './use-quote.ts';

const { products, quantities, isValid, total, isBegun } = useQuote();

// A Mullion host replaces this view only while it holds no work. Any other host provides nothing.
const host = inject<{ view: { setUnsavedWork(hasWork: boolean): void } } | null>('mullion', null);
watchEffect(() => host?.view.setUnsavedWork(isBegun.value));
</script>

<template>
  <div lang="en">
    <h1>Products</h1>
    <section>
      <table v-if="products">
        <thead>
          <tr>
            <th>Product</th>
            <th>Price</th>
            <th>Quantity</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, unitCents } in products" :key="name">
            <td>{{ name }}</td>
            <td>{{ formatCents(unitCents) }}</td>
            <td>
              <input
                v-model="quantities[name]"
                inputmode="numeric"
                placeholder="0"
                :aria-label="name"
                :aria-invalid="!isValid(name)"
              />
            </td>
          </tr>
        </tbody>
      </table>
      <p role="status">{{ total }}</p>
    </section>
  </div>
</template>

<style scoped>
h1 {
  margin: 0 0 1.25rem;
  font-size: 1.75rem;
  line-height: 1.25;
}
section {
  max-width: 40rem;
  padding: clamp(1rem, 3vw, 1.5rem);
  border: 1px solid var(--line);
  border-radius: 0.5rem;
  background: var(--surface);
}
table {
  width: 100%;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
}
th,
td {
  padding: 0.5rem 0 0.5rem 0.5rem;
  border-bottom: 1px solid var(--line);
  text-align: end;
}
th:first-child,
td:first-child {
  padding-inline-start: 0;
  text-align: start;
}
input {
  width: 4rem;
  padding: 0.375rem 0.5rem;
  border: 1px solid var(--muted);
  border-radius: 0.375rem;
  background: none;
  color: inherit;
  font: inherit;
  text-align: end;
}
input[aria-invalid='true'] {
  border-color: var(--danger);
  color: var(--danger);
}
p {
  margin: 1rem 0 0;
  font-size: 1.125rem;
  font-weight: 600;
  text-align: end;
}
</style>
