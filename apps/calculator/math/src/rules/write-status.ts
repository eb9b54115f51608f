import type { StatusWriter } from '@mullion/calculator';

export const writeStatus: StatusWriter['write'] = (fields, progress) => {
  const errors = fields.flatMap(({ label, error }) => (error ? `${label}: ${error.cause}.` : []));
  if (errors.length > 0) return errors.join(' ');

  const unfinished = fields.find(({ reading }) => reading.kind === 'refused');
  if (unfinished) return `Finish typing ${unfinished.label}`;

  const [blank, ...otherBlanks] = fields.filter(({ reading }) => reading.kind === 'blank');
  if (blank) return otherBlanks.length > 0 ? 'OK' : `Enter ${blank.label}`;

  return { waiting: 'Ready', calculating: 'Calculating', done: 'OK' }[progress];
};
