export interface Customer {
  readonly name: string;
  readonly sector: string;
}

export const sectors = ['Retail', 'Transport'];

export const customers: readonly Customer[] = [
  { name: 'Corner bakery', sector: 'Retail' },
  { name: 'Harbour ferries', sector: 'Transport' },
  { name: 'Station bookshop', sector: 'Retail' },
  { name: 'Valley buses', sector: 'Transport' },
];
