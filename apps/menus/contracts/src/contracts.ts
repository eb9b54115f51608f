export interface Contract {
  readonly subject: string;
  readonly expired: boolean;
}

export const contracts: readonly Contract[] = [
  { subject: 'Window cleaning', expired: false },
  { subject: 'Lift maintenance', expired: true },
  { subject: 'Office lease', expired: false },
  { subject: 'Fleet insurance', expired: true },
  { subject: 'Catering', expired: false },
];
