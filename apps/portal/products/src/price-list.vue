<script setup lang="ts">
import { inject, watchEffect } from 'vue';
import { useLeaveGuard } from './use-leave-guard.ts';
import { useQuote } from './use-quote.ts';
import { useWords } from './use-words.ts';

const { words, formats } = useWords();
const { products, hasFailed, retry, quantities, isValid, totalCents, isBegun, discard } = useQuote();
useLeaveGuard(isBegun, () => words.value.discard, discard);

// A Mullion host replaces this view only while it holds no work. Any other host provides nothing.
const host = inject<{ view: { setUnsavedWork(hasWork: boolean): void } } | null>('mullion', null);
watchEffect(() => host?.view.setUnsavedWork(isBegun.value));
</script>

<template>
  <div>
    <h1>{{ words.products }}</h1>
    <section>
      <table v-if="products">
        <thead>
          <tr>
            <th>{{ words.product }}</th>
            <th>{{ words.price }}</th>
            <th>{{ words.quantity }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, unitCents } in products" :key="name">
            <td>{{ name }}</td>
            <td>{{ formats.money(unitCents) }}</td>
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
      <p v-if="hasFailed" role="alert">
        {{ words.failed }} <button @click="retry">{{ words.retry }}</button>
      </p>
      <p v-else role="status">
        <template v-if="!products">{{ words.loading }}</template>
        <template v-else-if="totalCents === undefined">{{ words.badQuantity }}</template>
        <template v-else>{{ words.total }}: {{ formats.money(totalCents) }}</template>
      </p>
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
  margin: 0;
}
p[role='alert'] {
  color: var(--danger);
}
button {
  padding: 0;
  border: none;
  background: transparent;
  color: var(--accent);
  cursor: pointer;
  font: inherit;
  text-decoration: underline;
}
table + p {
  margin-top: 1rem;
  font-size: 1.125rem;
  font-weight: 600;
  text-align: end;
}
</style>
