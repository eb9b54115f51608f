/** Numbers, amounts and dates in a language. */
export function createFormats(language: string) {
  const euros = (options?: Intl.NumberFormatOptions) => {
    const { format } = new Intl.NumberFormat(language, { style: 'currency', currency: 'EUR', ...options });
    return (cents: number) => format(cents / 100);
  };
  const dates = (options: Intl.DateTimeFormatOptions) => {
    const { format } = new Intl.DateTimeFormat(language, { timeZone: 'UTC', ...options });
    return (date: string) => format(new Date(date));
  };
  return {
    count: (count: number) => count.toLocaleString(language),
    money: euros(),
    roundMoney: euros({ maximumFractionDigits: 0 }),
    day: dates({ dateStyle: 'medium' }),
    month: dates({ month: 'long', year: 'numeric' }),
    shortMonth: dates({ month: 'short' }),
  };
}
