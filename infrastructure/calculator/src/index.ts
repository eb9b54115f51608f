export * from './commands.ts';
export * from './create-calculation.ts';
export * from './events.ts';
export * from './hand-over.ts';
export * from './operations.ts';
export * from './regions.ts';
export * from './services.ts';
export * from './type-ahead.ts';
