import type { PropertyDefinition } from '@mullion/designer';

/** What is wrong with a text as the property's value, if anything is. */
export function findProblem(property: PropertyDefinition, text: string): string | undefined {
  if (property.kind === 'colour' && !/^(#[\da-f]{6})?$/i.test(text))
    return 'Enter a colour such as #ffcc00, or nothing.';
  if (property.kind !== 'integer') return;
  const { min, max } = property;
  const isValid = /^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max;
  return isValid ? undefined : `Enter a whole number from ${min} to ${max}.`;
}
