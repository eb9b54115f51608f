import type { Notation, Reading } from './create-notation.ts';
import type { Order } from './order.ts';

/** A date field takes "24" for the year 0024, and a year of up to six digits. */
function checkDate(date: string) {
  if (date === '') return 'Required.';
  return /^20\d\d-/.test(date) ? undefined : 'Use a year from 2000 to 2099.';
}

/** What is wrong with each field, and the total once its three numbers are right. */
export function checkOrder(order: Order, notation: Notation) {
  function readPositive(text: string, decimals: number): Reading {
    if (text.trim() === '') return { error: 'Required.' };
    const reading = notation.read(text, decimals);
    return reading.error !== undefined || reading.value > 0n ? reading : { error: 'Must be above zero.' };
  }

  function readShipping(text: string): Reading {
    const reading = notation.read(text.trim() || '0', 2);
    return reading.error !== undefined || reading.value >= 0n ? reading : { error: 'Cannot be negative.' };
  }

  const quantity = readPositive(order.quantity, 0);
  const price = readPositive(order.price, 2);
  const shipping = readShipping(order.shipping);
  const errors = {
    deliveryDate: checkDate(order.deliveryDate),
    quantity: quantity.error,
    price: price.error,
    shipping: shipping.error,
  };
  const total =
    quantity.value === undefined || price.value === undefined || shipping.value === undefined
      ? undefined
      : notation.write(price.value * quantity.value + shipping.value, 2);

  return { errors, total, isValid: Object.values(errors).every((error) => error === undefined) };
}
