export * from './plain.ts';
export type {
  Customer,
  MonthlyRevenue,
  Order,
  OrderChanges,
  OrderStatus,
  Page,
  Product,
  User,
} from './types.ts';
export { defineWords } from './use-words.ts';
export { useFormats } from './use-formats.ts';
export { ThemeContext, UserContext, useTheme, useUser, type Theme } from './providers.ts';
